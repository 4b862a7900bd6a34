# Suas carteiras. A calculadora (C) compara
# cada uma com a fronteira.
famous    = {0.25@AAPL, 0.25@MSFT, 0.25@KO, 0.25@JPM};
defensive = {0.2@JNJ, 0.2@MRK, 0.2@PG, 0.2@PEP, 0.2@WMT};
