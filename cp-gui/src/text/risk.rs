//! The other measures of risk.

cp_core::messages! {
    risk_options() "Measure of risk…\nWhat the frontier minimises: the variance, CVaR, and others", "Medida de risco…\nO que a fronteira minimiza: a variância, o CVaR e outras";
    more_of_risk() "Level or threshold…", "Nível ou piso…";
    column_risk() "risk\nBy the measure on the graph's axis", "risco\nNa medida que está no eixo do gráfico";
    return_and_risk(e, risk) "return {e}  ·  risk {risk}", "retorno {e}  ·  risco {risk}";
    legend_with_variance() "+ critical point  ·  dashed: the variance's frontier", "+ ponto crítico  ·  tracejado: a fronteira da variância";
    risk_list() "Axis of risk\nWhat the frontier minimises: the variance, CVaR, and others", "Eixo do risco\nO que a fronteira minimiza: a variância, o CVaR e outras medidas";
}
