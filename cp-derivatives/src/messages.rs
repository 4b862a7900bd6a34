//! This crate's messages.

cp_core::messages! {
    unknown_underlying(option, asset) "the underlying of `{option}` is `{asset}`, which is not one of the base assets",
        "o ativo-objeto de `{option}` é `{asset}`, que não é um dos ativos básicos";
    bad_terms(option) "the option `{option}` needs positive `exdays`, `O`, `S` and `K`", "a opção `{option}` precisa de `exdays`, `O`, `S` e `K` positivos";
    loses_everything(asset, er) "`er` of `{asset}` is {er}, but options need every price to stay positive",
        "`er` de `{asset}` é {er}, mas as opções exigem que todo preço continue positivo";
    er_is_a_fraction() "`er` is a fraction above -1: write -0.05 for a loss of 5%", "`er` é uma fração acima de -1: escreva -0.05 para uma perda de 5%";
    not_lognormal(a, b) "no lognormal prices have the returns, risks and correlation given for `{a}` and `{b}`",
        "nenhum par de preços lognormais tem os retornos, os riscos e a correlação dados para `{a}` e `{b}`";
    weaken_correlation() "move their correlation towards 0, or lower their `std`", "aproxime de 0 a correlação entre eles, ou reduza seus `std`";
    dear_call(option, premium, spot) "the call `{option}` costs {premium}, more than the stock itself, {spot}: that is an arbitrage",
        "a opção de compra `{option}` custa {premium}, mais que a própria ação, {spot}: isso é uma arbitragem";
    dear_put(option, premium, strike) "the put `{option}` costs {premium}, more than its strike, {strike}: that is an arbitrage",
        "a opção de venda `{option}` custa {premium}, mais que seu preço de exercício, {strike}: isso é uma arbitragem";
    same_units() "check that `O`, `S` and `K` are for the same number of shares", "confira se `O`, `S` e `K` valem para o mesmo número de ações";
    two_spots(asset, one, first, other, second) "`{asset}` has two prices `S`: {one} for `{first}` and {other} for `{second}`",
        "`{asset}` tem dois preços `S`: {one} para `{first}` e {other} para `{second}`";

    bad_lend(rate) "`lend` is {rate}, but options can be valued only at a rate above -1", "`lend` é {rate}, mas opções só podem ser avaliadas a uma taxa acima de -1";
    too_far(option) "the expiry of `{option}` is too many horizons away to compute its value", "o vencimento de `{option}` está a horizontes demais para calcular seu valor";
    days_and_rate() "`exdays` counts trading days, and `lend` is a rate over the horizon", "`exdays` conta pregões, e `lend` é uma taxa para o horizonte";
    worthless(option) "`{option}` is in `fair`, but it is all but sure to expire worthless, so it would cost nothing",
        "`{option}` está em `fair`, mas é quase certo que vença sem valor, e por isso não custaria nada";
    nearer_strike() "move its strike `K` towards `S`, or take it out of `fair` and give it a premium `O`",
        "aproxime de `S` seu preço de exercício `K`, ou retire-a de `fair` e dê-lhe um prêmio `O`";

    foreign_views() "these views are about other assets, or have a confidence outside (0, 1]", "estas opiniões tratam de outros ativos ou têm confiança fora de (0, 1]";
    view_too_large(label) "the view `{label}` holds a number too large to compute with", "a opinião `{label}` tem um número grande demais para calcular";
    riskless_view(label) "the view `{label}` is about a combination that has no risk, so there is nothing to learn about its return",
        "a opinião `{label}` trata de uma combinação sem risco, e por isso não há o que aprender sobre seu retorno";
    set_in_deriv() "remove the view; a return that is known is set in DERIV.CP, as in `er[A] = 0.01;`",
        "retire a opinião; um retorno conhecido se define em DERIV.CP, como em `er[A] = 0.01;`";
    views_clash(labels) "the views {labels} are certain, but they contradict one another", "as opiniões {labels} são certezas, mas se contradizem";
    doubt_one() "remove one, or give it a confidence below 1; assets that move as one count as the same asset",
        "retire uma, ou dê-lhe confiança menor que 1; ativos que se movem juntos contam como o mesmo ativo";
    far_fetched(label, stated, prior) "the view `{label}` states {stated} where the prior is {prior}, which is far more apart than the risk explains",
        "a opinião `{label}` afirma {stated} onde a estimativa a priori é {prior}, diferença bem maior do que o risco explica";
    returns_are_fractions() "a return is a fraction over the horizon: write 0.05 for 5%", "um retorno é uma fração no horizonte: escreva 0.05 para 5%";

    no_law(asset) "`{asset}` is not in the estimates, so the law of its return is unknown", "`{asset}` não está nas estimativas, e por isso a lei de seu retorno é desconhecida";
    compile_again() "compile the model again from MODEL.CP", "compile o modelo de novo a partir de MODEL.CP";
    no_joint_law(options) "no lognormal prices have all the correlations given for the underlyings of {options}",
        "não há preços lognormais com todas as correlações dadas para os ativos-objeto de {options}";
    below_bound(option, premium, least) "`{option}` has no implied volatility: its premium, {premium}, is not above its lower bound, {least}, which it would be worth with no risk at all",
        "`{option}` não tem volatilidade implícita: seu prêmio, {premium}, não passa do limite inferior, {least}, que ela valeria sem risco algum";
    above_bound(option, premium, most) "`{option}` has no implied volatility: its premium, {premium}, is not below its upper bound, {most}, which no risk would make it worth",
        "`{option}` não tem volatilidade implícita: seu prêmio, {premium}, não fica abaixo do limite superior, {most}, que risco nenhum a faria valer";
    check_premium() "check that `O`, `S` and `K` are of the same day, and that `lend` is the rate over the horizon",
        "confira se `O`, `S` e `K` são do mesmo dia, e se `lend` é a taxa para o horizonte";
}
