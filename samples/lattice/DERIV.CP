put  = {P38@OIL, P44@OIL};
call = {C42@OIL};

exdays = {126@P38, 126@P44, 126@C42};
S      = {40@P38, 40@P44, 40@C42};
K      = {38@P38, 44@P44, 42@C42};

# Two premiums are quoted. The third is not: a
# member of `fair` costs its European value.
O    = {5.3@P44, 2.6@C42};
fair = {P38};
