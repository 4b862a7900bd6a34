//! This crate's messages.

cp_core::messages! {
    too_many_assets(count, limit) "the model has {count} assets, but skewness is computed for at most {limit}",
        "o modelo tem {count} ativos, mas a assimetria é calculada para no máximo {limit}";
    narrow_all() "keep fewer in MODEL.CP, as in `all = {{A, B, C}};`", "mantenha menos em MODEL.CP, como em `all = {{A, B, C}};`";
    too_many_rows(count, limit) "the model has {count} constraints on several assets, but with skewness the limit is {limit}",
        "o modelo tem {count} restrições sobre vários ativos, mas com assimetria o limite é {limit}";
    too_many_kinks(limit) "the terms in `abs` cut the amounts into more than {limit} pieces, which is the limit with skewness",
        "os termos em `abs` dividem as quantias em mais de {limit} trechos, que é o limite com assimetria";
    counts_holdings() "`sign($)` does not go with skewness", "`sign($)` não pode ser usado com assimetria";
    drop_signs() "remove the constraints and costs that use `sign($)`, or choose a portfolio without alpha",
        "retire as restrições e os custos que usam `sign($)`, ou escolha uma carteira sem alfa";
    too_skewed(asset) "the third moment of `{asset}` is too large to compute with", "o terceiro momento de `{asset}` é grande demais para calcular";
    leave_out(asset) "check the `std` of `{asset}`, or leave it out of `all`", "confira o `std` de `{asset}`, ou retire-o de `all`";
    other_assets() "the problem, its frontier, its moments and its portfolios must be of the same assets",
        "o problema, sua fronteira, seus momentos e suas carteiras devem ser dos mesmos ativos";
    out_of_range(name, value) "{name} is {value}, but it must be a finite number, 0 or more", "{name} é {value}, mas deve ser um número finito, 0 ou maior";
    unbounded(bought, sold) "the utility has no upper limit: buying {bought} and selling {sold} short can go on for ever, and the third moment grows faster than the variance",
        "a utilidade não tem limite superior: comprar {bought} e vender {sold} a descoberto pode continuar sem fim, e o terceiro momento cresce mais rápido que a variância";
    nothing() "nothing", "nada";
    bound_short_sales() "bound the short sales, as in `floor: for[all] $ >= -0.3;` or `gross: sum[all] abs($) <= 1.6;`",
        "limite as vendas a descoberto, como em `piso: for[all] $ >= -0.3;` ou `bruto: sum[all] abs($) <= 1.6;`";
    not_found(eta, alpha) "no portfolio was found that meets the conditions of an optimum at eta {eta} and alpha {alpha}",
        "não foi encontrada uma carteira que cumpra as condições de ótimo com eta {eta} e alfa {alpha}";
    even_scales() "look for risks or coefficients that differ by many powers of ten", "procure riscos ou coeficientes que difiram em muitas potências de dez";
    skewness_needs_sources() "skewness needs the estimates and the options' terms that this problem was made from", "a assimetria precisa das estimativas e dos termos das opções de que este problema foi feito";
    add_prices() "put price files in a folder called DATA, or write MODPS.CP and CORREL.M", "ponha arquivos de preços em uma pasta chamada DATA, ou escreva MODPS.CP e CORREL.M"
        => "add price files, or type the estimates in Data", "acrescente arquivos de preços, ou digite as estimativas em Dados", AddPrices;
}
