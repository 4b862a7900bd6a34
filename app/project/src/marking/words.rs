//! The columns of the marks, each with its meaning on a second line, and the remarks.

cp_core::messages! {
    marks() "Marks", "Correção";
    submission() "Submission\nThe name of its file or folder", "Entrega\nO nome de seu arquivo ou pasta";
    author() "Author\nAs its report has it", "Autor\nComo está em seu relatório";
    runs() "Runs\nWhether it has a frontier", "Roda\nSe ela tem uma fronteira";
    same_data() "Same data\nThe same series with the same prices, in whatever files", "Mesmos dados\nAs mesmas séries com os mesmos preços, em quaisquer arquivos";
    same_estimates() "Same estimates\nThe returns, risks and correlations of your model's assets", "Mesmas estimativas\nOs retornos, riscos e correlações dos ativos do seu modelo";
    frontier_gap() "Frontier gap\nThe largest difference in risk at one return, or in return where one frontier ends", "Diferença na fronteira\nA maior diferença de risco com um mesmo retorno, ou de retorno onde uma das fronteiras acaba";
    selection_gap() "Selection gap\nThe largest difference in one weight, between each of your portfolios and the nearest of theirs", "Diferença nas carteiras\nA maior diferença em um peso, entre cada carteira sua e a mais próxima do aluno";
    remarks() "Remarks\nWhy it does not run, and what differs", "Observações\nPor que não roda, e o que difere";
    yes() "yes", "sim";
    no() "no", "não";
    at(place, reason) "{place}: {reason}", "{place}: {reason}";
    too_slow(seconds) "it was stopped after {seconds} s", "foi interrompida depois de {seconds} s";
    our_fault() "a fault of this program stopped it; please report that, with the file", "uma falha deste programa a interrompeu; por favor, relate isso, com o arquivo";
    other_series(names) "other prices of {names}", "outros preços de {names}";
    other_estimates(names) "other estimates of {names}", "outras estimativas de {names}";
    no_rows() "no row was saved, so its least risk and best Sharpe ratio count", "nenhuma linha foi salva, e valem seu menor risco e seu melhor índice de Sharpe";
}
