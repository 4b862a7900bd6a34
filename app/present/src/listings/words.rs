//! The columns: each header, and on a second line what it means.

cp_core::messages! {


    view() "View", "Visão";
    market_share() "Market\nThe asset's share of the market's capitalisation", "Mercado\nA parte do ativo na capitalização do mercado";
    prior() "Prior\nThe expected return before the views", "A priori\nO retorno esperado antes das visões";
    posterior() "Posterior\nThe expected return after the views", "A posteriori\nO retorno esperado depois das visões";
    stated() "Stated\nWhat the view says", "Afirmado\nO que a visão diz";
    confidence() "Confidence\nHow far the view alone would move the prior towards it", "Confiança\nQuanto a visão, sozinha, puxaria o valor a priori para si";

    beta_t() "t (beta)\nBeta over its standard error", "t (beta)\nO beta dividido por seu erro padrão";
    jensen_t() "t (alpha)\nAlpha over its standard error; between -2 and 2, it may well be chance", "t (alfa)\nO alfa dividido por seu erro padrão; entre -2 e 2, pode bem ser acaso";
    portfolio(label) "Portfolio {label}", "Carteira {label}";
}
