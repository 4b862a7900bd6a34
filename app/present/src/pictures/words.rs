//! What only the pictures say.

cp_core::messages! {

    prior() "Prior", "A priori";
    posterior() "Posterior", "A posteriori";
    beta_of(asset) "The beta of {asset} through time", "O beta de {asset} ao longo do tempo";
    beta() "Beta", "Beta";
    band() "Within two standard deviations", "Até dois desvios padrão";


    market_line() "Security market line", "Linha do mercado de títulos";
    beta_against(index) "Beta against {index}", "Beta contra {index}";
}
