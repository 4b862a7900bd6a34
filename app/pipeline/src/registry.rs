//! Every study, in the order of the menu and of the reports.

/// Hands the list to another macro. A line has the study's variant of [`StudyId`](crate::StudyId), its field of
/// [`Settings`](crate::Settings), and its type.
macro_rules! with_studies {
    ($declare:ident) => {
        $declare! {
            Portfolio portfolio cp_portfolio::PortfolioStudy,
            Backtest backtest cp_backtest::BacktestStudy,
            Resample resample cp_resample::ResampleStudy,
            Compare compare cp_compare::CompareStudy,
            Options options cp_options::OptionStudy,
            Skewness skewness cp_skewness::SkewnessStudy,
            Outlook outlook cp_outlook::OutlookStudy,
            Pension pension cp_pension::PensionStudy,
            Plan plan cp_plan::PlanStudy,
            Tree tree cp_tree::TreeStudy,
            Stock stock cp_stock::StockStudy,
        }
    };
}

pub(crate) use with_studies;
