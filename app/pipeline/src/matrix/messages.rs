//! The messages about `MARKOUT.M`.

cp_core::messages! {
    other_points() "these points are not those of this model's arcs", "estes pontos não são os dos arcos deste modelo";
    solve_again() "run Q again to write this file anew", "execute Q novamente para reescrever este arquivo";
}
