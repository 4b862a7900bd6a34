# Suas carteiras. A calculadora (C) compara
# cada uma com a fronteira.
mine1 = {0.3@PET4, 0.2@ELE6, 0.1@BBD4, 0.1@SCO4, 0.1@CEV4, 0.2@BRH4};
mine2 = {0.4@TEL4, 0.3@BB4, 0.3@BBD4};
