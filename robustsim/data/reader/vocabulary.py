"""What column titles mean. Titles are compared as `plain` writes them."""

import re
import unicodedata
from functools import lru_cache

# The usual titles, in order of preference.
ADJUSTED_FIELDS = (
    *("adj close", "adjusted close", "adjclose", "adjusted", "close adj", "adjusted closing price"),
    *("adj price", "adjusted price"),
)
VALUE_FIELDS = {
    "prices": (
        *ADJUSTED_FIELDS,
        *("total return index", "close", "close last", "closing price", "close price", "closing", "px last", "last"),
        *("last price", "settle", "settlement", "price", "nav", "schluss", "schlusskurs", "zuletzt", "kurs"),
        *("cloture", "dernier", "cierre", "ultimo", "zamkniecie"),
    ),
    "returns": ("total return", "return", "returns", "ret", "daily return", "monthly return"),
    "temperatures": ("tavg", "tg", "tmean", "mean temperature", "avg temperature", "avgtemperature", "temperature"),
}
RANKED_FIELDS = tuple(
    dict.fromkeys((*ADJUSTED_FIELDS, *VALUE_FIELDS["returns"], *VALUE_FIELDS["prices"], *VALUE_FIELDS["temperatures"]))
)
DAILY_EXTREMES = (("tmax", "tmin"), ("tx", "tn"))
ACTION_FIELDS = {"dividend": "dividends", "dividends": "dividends", "stock splits": "splits", "splits": "splits"}
SIDE_FIELDS = frozenset(
    (
        *("open", "high", "low", "volume", "vol", "bid", "ask", "change", "chg", "turnover", "trades", "vwap"),
        *("opening price", "open price", "high price", "low price", "average price", "total volume"),
        *("adj open", "adj high", "adj low", "adj volume", "open interest", "openint", "market cap"),
        *(*ACTION_FIELDS, "capital gains", "px open", "px high", "px low", "px volume"),
        *("eroffnung", "eroffn", "erster", "hoch", "tief", "volumen", "umsatz", "ouverture", "ouv", "plus haut"),
        *("plus bas", "apertura", "maximo", "minimo", "otwarcie", "najwyzszy", "najnizszy", "wolumen"),
        *("prcp", "snow", "snwd", "tobs", "tmax", "tmin", "tx", "tn"),
    )
)
USUAL_FIELDS = SIDE_FIELDS | set(RANKED_FIELDS)

_TEMPERATURE = r"(?:air |dry bulb )?(?:t|temp|temperatur[ae]?|lufttemperatur|temperatuur)"


def _temperature(which: str) -> str:
    around = rf"(?:{which}) ?{_TEMPERATURE}|{_TEMPERATURE} ?(?:2m )?(?:{which})"
    return rf"(?:daily )?(?:{around})(?: 2m)?(?: (?:deg |degrees? )?(?:[cf]|celsius|fahrenheit))?"


# Other vendors' and languages' titles, by the usual title that they stand for. The first match counts.
_OTHER_FIELDS = {
    "total return index": r"tot(?:al)? return ind(?:ex)?(?: (?:gross|net).*)?|tr index",
    "adj close": r"(?:cierre|fechamento|precio) ajustado|cl[oô]ture ajustée|cours ajusté|chiusura aggiustata"
    r"|bereinigter schluss(?:kurs)?|adj(?:usted)? ?(?:clos(?:e|ing)(?: price)?|nav)|close ?adjusted|調整後終値",
    "close": r"(?:preço de |precio de |cours de |prezzo di )?(?:fechamento|fecho|cierre|clôture|chiusura)"
    r"|laatste|senaste?|s(?:lut|tängnings|lutt)kurs|stängning|sidste|seneste|siste|lukkekurs|viimeisin"
    r"|ostatnio|kurs zamknięcia|závěr|záró(?:ár)?|kapanış|şimdi|închidere|цена(?: закрытия)?|закрытие|κλείσιμο"
    r"|τελευταία(?: τιμή)?|終値|收盘价?|收盤價?|종가|terakhir|lần cuối|dernier cours|último precio|letzter(?: kurs)?"
    r"|px (?:close|settle)|prccd|prccm|closeprice|last trade|(?:close|price) (?:usd|eur|close)|net asset value"
    r"|slot(?:koers)?|päätös(?:kurssi)?",
    "price": r"(?:alt|dly|mth)?prc|px mid|mid price|preço|precio|prezzo|prix|cours|koers|preis|cena|fiyat",
    "ret": r"(?:dly|mth)ret|rendite|rendement|retorno|rendimento|rentabilidad|avkastning|afkast",
    "tavg": _temperature("mean|avg|ave|average|med|media|moy|moyenne|mittel") + r"|tmk|tm|t2m|mitteltemperatur",
    "tmax": _temperature("max|maximum|maxima|maximale|high") + r"|txk|t2m max",
    "tmin": _temperature("min|minimum|minima|minimale|low") + r"|tnk|t2m min",
    "temperature": _temperature(""),
    "prcp": r"(?:total |avg |mean |max |min |relative )?"
    r"(?:precip\w*|rain\w*|snow\w*|humidity|wind ?\w*|dew ?\w*|pressure)(?: \w+){0,2}",
    "dividends": r"(?:cash |ex )?dividend[eo]?s?(?: amount)?|div ?(?:cash|amt)",
    "splits": r"(?:stock )?split(?: ?(?:ratio|factor|coefficient))?",
    "open": r"abertura|opening|öppning|åbning|åpning|avaus|açılış|откр(?:ытие)?|άνοιγμα|始値|开盘价?|開盤價?|시가",
    "high": r"máxima|massimo|hoog|högsta?|høj|høy|ylin|yüksek|макс(?:имум)?|υψηλό|高値|最高价?|고가|haut|askhi",
    "low": r"mínima|laag|lägsta?|lav|alin|düşük|мин(?:имум)?|χαμηλό|安値|最低价?|저가|bas|bidlo",
    "volume": r"volumi|volym|volyymi|hacim|hac|объ[её]м|όγκος|出来高|成交[量额]|거래량"
    r"|tick ?vol(?:ume)?|cshtrd|shares traded|volume (?:\w+ )?(?:traded|from|to|usdt?|btc)"
    r"|(?:quote|base) (?:asset )?volume",
    "change": r"var|variação|variación|variation|prev(?:ious)? close|px \w+(?: \w+)?|chg \w+.*|cur mkt cap|eqy .+|retx"
    r"|shrout|shrcd|exchcd|siccd|cfac(?:pr|shr)|[ve]wret[dx]",
}
NAME_TITLES = (
    *("ticker", "symbol", "asset", "tic", "stock", "instrument", "security", "code", "isin", "permno"),
    *("city", "station", "staid", "name", "series", "variable", "id"),
)
OTHER_NAME_TITLES = ("stn", "station id", "stations id", "station name", "gvkey", "secid", "cusip", "sedol", "ric")
"""These count only where dates repeat."""

_PARTS_OF_DATE = {
    "year": r"year|yr|yyyy|jahr|année|annee|año|ano|anno|jaar|år|vuosi|rok|год|年",
    "quarter": r"quarter|qtr|quartal|trimestre",
    "month": r"month|mo|mm|monat|mois|mes|mese|maand|månad|måned|kuukausi|kk|miesiąc|месяц|月",
    "day": r"day|dy|dd|tag|jour|día|giorno|dag|päivä|pv|dzień|день|日",
    "time": r"time|hour|hr|zeit|uhrzeit|heure|hora|ora|tijd|tid|czas|время|time utc",
}
_DATE = (
    r"dates?|date ?time|timestamp|week|period|datum|fecha|data|dato|dátum|päivämäärä|tarih"
    r"|дата|ημερομηνία|日付|日期|날짜"
    r"|(?:observation|trade|trading|price|pricing|local|as of|mess|nav) (?:date|datum)|datadate|\w{0,3}caldt"
    r"|yyyymm(?:dd)?|(?:unix|epoch)(?: ?(?:time|timestamp|ms))?|open time|time ?period"
    r"|(?:date|date ?time|timestamp) (?:utc|gmt|lst|ms)"
)
_ABOUT_COLUMNS = r"currency|curr|ccy|währung|devise|units?|unit multiplier|multiplier|einheit|frequency|source|datatype"
_RATE = (
    r"rfr?|risk ?(?:free|less)(?: rate| return)?|(?:us )?(?:\d+ ?(?:m|mo|month) )?(?:t|treasury) ?bills?(?: \w+){0,2}"
    r"|dgs\d+mo|dtb\d\w*|tb\dms|sofr|sonia|eonia|estr|(?:eur|l)ibor(?: ?\d+m)?|fed ?funds"
)
_SUMMARY = (
    r"(?:grand |arithmetic |geometric |annuali[sz]ed )?(?:totals?|totale|totaal|sum|summe|gesamt|mean|average|avg"
    r"|median|min|max|minimum|maximum|std\w*|count|mittelwert|durchschnitt|moyenne|promedio|média)\b"
)


def _unaccented(text: str) -> str:
    if text.isascii():
        return text
    return "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))


def plain(title: str) -> str:
    """Lower-case words without accents or punctuation: 'Close/Last' gives 'close last'."""
    return " ".join(re.findall(r"[^\W_]+", _unaccented(title).lower()))


def _pattern(words: str) -> re.Pattern[str]:
    return re.compile(_unaccented(words))


def _by_group(patterns: dict[str, str]) -> re.Pattern[str]:
    return _pattern("|".join(f"(?P<{name.replace(' ', '_')}>{words})" for name, words in patterns.items()))


_FIELD, _DATE_PART = _by_group(_OTHER_FIELDS), _by_group({"date": _DATE, **_PARTS_OF_DATE})
_ABOUT_ROW, _RATE_TITLE, _SUMMARY_ROW = map(_pattern, (_ABOUT_COLUMNS, _RATE, _SUMMARY))


@lru_cache(maxsize=8192)
def field_name(title: str) -> str:
    """A title apart from a remark in brackets: 'Close (USD)' gives 'close'."""
    return plain(re.sub(r"\s*[(\[].*[)\]]$", "", title[:200]))


def field_of(title: str) -> str | None:
    """The usual title of the field that this one names."""
    name = field_name(title)
    if name in USUAL_FIELDS:
        return name
    match = _FIELD.fullmatch(name) if len(name) > 1 else None
    return match and str(match.lastgroup).replace("_", " ")


def split_title(title: str) -> tuple[str, str] | None:
    """The asset and the field of a title that holds both, such as 'AAPL.Close' or 'Adj Close_BRK.B'."""
    splits = []
    for gap in re.finditer(r"[\s._:,-]+", title[:200]):
        left, right = title[: gap.start()], title[gap.end() :]
        for asset, field in ((left, plain(right)), (right, plain(left))):
            if asset and field_of(field):
                splits.append((asset.strip("()'\" "), field))
    return max(splits, key=lambda split: (split[1] in USUAL_FIELDS, len(split[1])), default=None)


def date_part(title: str) -> str | None:
    """'date' for the title of whole dates, or the part that it names: year, quarter, month, day or time."""
    match = _DATE_PART.fullmatch(field_name(title))
    return match and match.lastgroup


def is_about_columns(label: str) -> bool:
    """Whether a row with this label gives each column's unit or the like, and not its name."""
    return _ABOUT_ROW.fullmatch(plain(label)) is not None


def is_rate_title(title: str) -> bool:
    return _RATE_TITLE.fullmatch(field_name(title)) is not None


def is_summary(label: str) -> bool:
    return _SUMMARY_ROW.match(_unaccented(label).lower()) is not None
