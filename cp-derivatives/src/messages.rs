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
}
