% Written by stage M of Critical-Point, which will write it again; stamp 155a640f6a4353e0
% Minimise x'Sx/2 - eta p'x subject to Te x = te, Tl x <= tl, and x >= 0 unless shortable.
assets = {'AAA'; 'BBB'; 'P1'};
p = [-0.10249833374373517;-0.15898113002946868;1.716029274598668];
S = [
0.007634046494435295 0.002913307562786814 -0.161297856671475
0.002913307562786814 0.0036240098075487003 -0.06205219711444134
-0.161297856671475 -0.06205219711444134 3.6153432724491235
];
shortable = [0;0;0];
Te = [
1 1 1
];
te = [1];
equalities = {'normal'};
equality_lines = [2];
Tl = [
0.8564510890496613 0.4723473878547654 0
0 0 1
];
tl = [1.1;0.05];
inequalities = {'risk'; 'cap'};
inequality_lines = [3;4];
% With y = [x; H x], a row [i j c w] of kinks adds w * abs(y(j) - c) to row i of Tl x, or to the charge if i = 0.
H = zeros(0, 3);
kinks = [
0 1 0.5 0.001
0 2 0.5 0.001
0 3 0 0.001
];
