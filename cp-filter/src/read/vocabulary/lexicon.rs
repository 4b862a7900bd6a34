//! The words themselves, in lower case and without accents.

use super::Field;

/// The English ones, then the Portuguese, Spanish, French, German, Italian, Polish and Russian.
pub(super) type Words = [&'static str; 2];

pub(super) const DATE: Words = [
    "date dates day month year time timestamp datetime period unix epoch",
    "data datas dia mes ano periodo pregao fecha datum дата",
];
pub(super) const YEAR: &str = "year years yr yyyy ano anos anio annee jahr anno rok год";
pub(super) const QUARTER: &str = "quarter qtr trimestre quartal квартал";
pub(super) const MONTH: &str = "month months mm mes meses mois monat mese месяц";
pub(super) const DAY: &str = "day dd dia jour tag giorno день";
/// What heads a column that only counts the rows.
pub(super) const COUNTER: &str =
    "n no nr num t i id obs observation index indice period periodo week semana unnamed x rank 序号";
/// Beside a word for a date, these make it another date than the quote's.
pub(super) const OTHER_DATE: &str =
    "maturity expiry expiration exp ex settlement issue pay payment record vencimento venc emissao liquidacao";
/// The surest first.
pub(super) const TICKER: Words = [
    "ticker symbol tic code asset stock security instrument permno variable series name isin",
    "codneg codigo simbolo ativo papel acao nome cnpj тикер",
];
pub(super) const FIELDS: [(Field, Words); 14] = [
    (
        Field::Measure,
        [
            "cap mcap marketcap capitalization capitalisation openint shares outstanding supply beta duration convexity factor \
             ratio pe eps volatility coefficient weight flow kurtosis skewness stdev stddev variance shrout cfacpr cfacshr",
            "patrimonio patrim cotistas cotst captacao captc resgate resg fator duracao convexidade pmr paridade peso \
             volatilidade faktor facteur curtose desvio dsv mediana modal moda variancia",
        ],
    ),
    (Field::Payout, ["dividend dividends div split splits gains coupon", "dividendo dividendos cupom"]),
    (
        Field::Volume,
        [
            "volume vol turnover trades quantity qty",
            "negs negocios negociado tits quantidade qtd qtde volumen umsatz volumi wolumen operacoes объем оборот",
        ],
    ),
    (Field::Yield, ["yield yields yld ytm rate", "taxa tx juros tir rendite"]),
    (
        Field::Return,
        [
            "return returns ret change changes chg pct",
            "retorno retornos rentabilidade rent var variacao variacion variation oscilacao rendimiento rendimientos \
             rentabilidad rendement изм изменение",
        ],
    ),
    (
        Field::Side,
        [
            "open high low vwap prev previous average avg lag lagged",
            "abertura maxima maximo minima minimo max min medio anterior apertura ouverture ouv haut bas eroffnung eroffn \
             erster hoch tief massimo otwarcie najwyzszy najnizszy откр открытие открытия макс мин максимум минимум",
        ],
    ),
    (Field::Mid, ["mid", ""]),
    (Field::BidOrAsk, ["bid ask offer", "compra venda"]),
    (Field::Level, ["index level", "indice nivel pontos"]),
    (Field::Value, ["value", "valor"]),
    (
        Field::Price,
        [
            "price prices nav quote prc",
            "preco precos cotacao cotacoes cota quota pu precio precios cotizacion cuota cours prix liquidative kurs prezzo цена",
        ],
    ),
    (Field::Last, ["last", "ultimo ultima preult dernier zuletzt"]),
    (
        Field::Close,
        [
            "close closing closeprice settle",
            "fechamento fech cierre cloture schluss schlusskurs chiusura zamkniecie закрытие закрытия",
        ],
    ),
    (Field::Adjusted, ["adj adjusted adjclose", "ajust ajustado ajustada aj ajuste bereinigt rettificata"]),
];
/// Words that qualify a field, and so are no asset's name.
pub(super) const FILLERS: &str = "de do da em p por prov proventos moeda orig original r us usd brl eur px vl market mercado total \
    daily diaria diario dia net liq manha tarde base nu numero cur mkt a per share ex of nr monthly mensal weekly gross padrao pdr no mes meses ano ytd mtd";
/// What follows one of these only describes the column.
pub(super) const CONNECTIVES: [&str; 6] = ["for", "por", "para", "with", "com", "including"];
pub(super) const EVENTS: [&str; 7] =
    ["dividend", "split", "desdobramento", "grupamento", "capital gain", "provento", "jcp"];

/// What a student works out from prices. Each could also be a ticker.
pub(super) const CALCULATIONS: &str = "mean media promedio avg average std sd sigma dp dev deviation risk risco riesgo sharpe \
    weight weights w peso pesos portfolio carteira cartera portafolio portefeuille sum soma log ln cumulative cum acumulado \
    acumulada acum normalized normalised normalizado rebased base drawdown peak sma ema ma mm movel excess excesso expected \
    esperado cov covariance correlation lag squared quadrado forecast previsao trend tendencia";
/// Interest and inflation, by name.
pub(super) const RATES: &str = "selic cdi ipca igpm inpc poupanca inflation inflacao inflacion libor euribor sofr sonia eonia \
    fedfunds tbill tbills riskfree tb3ms dtb3 dtb4wk dgs1 dgs2 dgs5 dgs10 dgs30 dgs1mo dgs3mo gs10 irx tnx cetes tiie";
pub(super) const RATE_PHRASES: [&str; 10] = [
    "risk free",
    "t bill",
    "t bills",
    "treasury bill",
    "fed funds",
    "federal funds",
    "constant maturity",
    "livre de risco",
    "libre de riesgo",
    "sans risque",
];
/// Levels that nobody can buy.
pub(super) const STATISTICS: &str =
    "cpi hicp ppi gdp pib indpro unrate unemployment desemprego m1 m2 m2sl m1supply cpiaucsl";
/// What makes the name of a rate that of something which earns it.
pub(super) const FUNDS: &str = "fund fundo etf fi fic fim fia fii firf bond index";

/// Chinese, Japanese and Korean have no spaces, so each term is replaced by an English word.
pub(super) const EASTERN: [(&str, &str); 18] = [
    ("利率 金利 금리", "interest"),
    ("复权因子", "adj factor"),
    ("前收盘价 昨收价 前收盘 昨收 前日終値", "previous close"),
    ("复权单位净值 累计净值 分配金再投資基準価額 調整後終値 調整済み終値 終値調整値 수정종가", "adjusted close"),
    ("后复权 前复权 复权 調整後", "adjusted"),
    ("日增长率 涨跌幅 涨跌额 涨跌 漲跌幅 漲跌 涨幅 收益率 報酬率 前日比 騰落率 変化率 등락률 대비", "change"),
    ("收盘价 收盘点位 收盘 收盤價 收盤 終値 종가", "close"),
    ("开盘价 开盘 開盤價 開盤 始値 시가", "open"),
    ("最高价 最高價 最高 高値 고가 高", "high"),
    ("最低价 最低價 最低 安値 저가 低", "low"),
    ("成交量 成交金额 成交金額 成交额 成交股數 成交筆數 交易量 出来高 売買代金 거래량 거래대금", "volume"),
    ("换手率 振幅 总市值 流通市值 市值 純資産総額 純資産 時価総額", "ratio"),
    ("分配金 分红 配当", "dividend"),
    ("单位净值 净值 基準価額 基準価格 기준가", "nav"),
    ("价格 價格 株価 価格", "price"),
    ("交易日期 交易日 日期 时间 日付 年月日 基準日 날짜 일자", "date"),
    ("股票代码 证券代码 代码 代號 銘柄コード コード 종목코드", "code"),
    ("名称 简称 銘柄名 종목명", "name"),
];
