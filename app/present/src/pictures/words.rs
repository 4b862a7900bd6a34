//! What only the pictures say.

cp_core::messages! {

    prior() "Prior", "A priori";
    posterior() "Posterior", "A posteriori";
    beta_of(asset) "The beta of {asset} through time", "O beta de {asset} ao longo do tempo";
    beta() "Beta", "Beta";
    band() "Within two standard deviations", "Até dois desvios padrão";


}
