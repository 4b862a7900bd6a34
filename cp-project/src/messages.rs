//! This crate's messages.

cp_core::messages! {
    about_manual() "Eight Brazilian stocks, from the manual of 1998", "Oito ações brasileiras, do manual de 1998";
    about_us_stocks() "Twenty US stocks: from daily prices to a frontier, with sectors and caps", "Vinte ações dos EUA: dos preços diários à fronteira, com setores e tetos";
    about_options() "Puts and calls as assets", "Opções de compra e de venda como ativos";
    about_tracking() "Tracking an index with a few stocks", "Replicar um índice com poucas ações";
    about_tobin() "Lending and borrowing: the lines of Tobin and Brennan", "Emprestar e tomar emprestado: as retas de Tobin e de Brennan";
    about_capm() "The single-index model, betas and the CAPM", "O modelo de índice único, betas e o CAPM";
    about_rebalance() "Starting from what you hold: turnover, costs and short sales", "Partir do que você já tem: giro, custos e vendas a descoberto";
}
