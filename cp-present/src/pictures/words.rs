//! What only the pictures say.

cp_core::messages! {
    promises() "Promised beside delivered", "O prometido e o entregue";
    promised() "Promised, on average", "Prometido, em média";
    delivered() "Delivered", "Entregue";
    same_portfolio() "The same portfolio", "A mesma carteira";
    yearly_risk() "Standard deviation over a year", "Desvio padrão em um ano";
    yearly_return() "Mean return over a year", "Retorno médio em um ano";
    growth() "Growth of 1", "Crescimento de 1";
    log_wealth() "Wealth (logarithmic scale)", "Patrimônio (escala logarítmica)";
    drawdown() "Fall from the peak so far", "Queda desde o pico anterior";

    prior() "Prior", "A priori";
    posterior() "Posterior", "A posteriori";
    beta_of(asset) "The beta of {asset} through time", "O beta de {asset} ao longo do tempo";
    beta() "Beta", "Beta";
    band() "Within two standard deviations", "Até dois desvios padrão";

    boundary(option) "When to exercise {option}", "Quando exercer {option}";
    days_from_today() "Trading days from today", "Pregões a partir de hoje";
    price_of(asset) "Price of {asset}", "Preço de {asset}";
    exercise_here() "Exercise at once", "Exercer na hora";
    strike() "Strike", "Preço de exercício";
    today() "today", "hoje";
    profit_of(label, asset) "What {label} gains on {asset} and its options", "O que {label} ganha com {asset} e suas opções";
    price_at_expiry(asset) "Price of {asset} at expiry", "Preço de {asset} no vencimento";
    gain() "Gain", "Ganho";
    with_options() "With the options", "Com as opções";
    stock_alone() "The stock alone", "Só a ação";

    curves() "One curve for each alpha", "Uma curva para cada alfa";
    surface() "Return, risk and skewness", "Retorno, risco e assimetria";
    skewness_of(number) "skewness {number}", "assimetria {number}";
    axis(name, from, to) "{name}: {from} to {to}", "{name}: {from} a {to}";
    risk() "Risk", "Risco";
    short_return() "Return", "Retorno";
    distribution(label) "The return of {label}, simulated", "O retorno de {label}, simulado";
    share_of_draws() "Share of the draws", "Parte dos sorteios";
    with_skewness(name, number) "{name} (skewness {number})", "{name} (assimetria {number})";
    of_equal_return() "The frontier, at equal return", "A fronteira, com o mesmo retorno";
}
