"""The words that decide whether a number in English, German or French prose is a reference sign."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# They start a part's name, and are not part of it.
ARTICLES = _words(
    """a an the said each every its their this these those that another any both two three four five six several
    plurality der die das den dem des ein eine einer einem einen eines jede jeder jedes jedem jeden diese dieser
    dieses diesem diesen im am vom zum zur beim ins seine seiner seinem seinen ihre ihrer ihrem ihren zwei drei vier
    beide beiden mehrere le la les un une du au aux ce cet cette ces chaque son sa ses leur leurs ledit ladite
    lesdits lesdites dudit deux trois"""
)

# No name reaches back past one of these, or ends in one.
FUNCTION_WORDS = _words(
    """of in on at to by for from with within without into onto upon over under above below between through
    throughout about around approximately nearly roughly than as and or nor but if when while where wherein whereby
    which whose who is are was were be been being has have had having can could may might must shall should will
    would not no only also then thus so such per via up down off out least most more less all some other one it they
    there here now see cf namely after before during until against along across toward towards near past behind
    beneath beside inside outside like respective respectively corresponding adjacent same exemplary generally
    typically preferably substantially comprise comprises comprising include includes including included contain
    contains containing show shows showing shown provide provides providing use uses using take takes exceed exceeds
    equal equals times plus minus versus since because denotes represents filed dated either designates designated
    indicated illustrates depicts defines engages receives holds carries causes allows und oder bzw sowie mit von zu
    bei nach aus auf an für durch über unter zwischen um bis ist sind wird werden hat haben als wie etwa ca circa
    mindestens höchstens wenigstens zumindest jeweils auch nur nicht dass daß wobei vor gegen ohne sich kann können
    weist umfasst aufweist siehe vgl gemäß et ou avec dans par pour sur sous entre vers est sont environ que qui
    dont selon comprend comporte comprenant moins plus chez contre sans voir"""
)

# They join the words of a French name: "arbre de sortie".
FRENCH_JOINS = _words("de d à en")

# A number behind one of these counts or measures something, or points elsewhere.
NOT_PARTS = _words(
    """fig figs figure figures claim claims table tables tab example examples ex embodiment embodiments page pages
    pp col paragraph paragraphs para chapter equation equations eq eqs formula formulae formulas expression
    condition conditions no nos number numbers numeral numerals vol volume pat patent patents application
    publication document documents literature ser serial aspect aspects clause clauses scheme compound compounds
    sample samples comparative experiment test run case type version class grade rule article art year years day
    days week weeks month ph ratio factor value values temperature index order degree total maximum minimum max min
    approx range age id seq iso din en astm ieee jis rfc us ep wo de jp gb fr cn kr pct ptl npl al usc cfr iteration
    rank residue residues acid acids nucleotide nucleotides tween invention inventions erfindung reference references
    character characters january february march april june july august september october november december
    jan feb mar apr jun jul aug sep sept oct nov dec
    figur figuren abb abbildung abbildungen anspruch anspruchs ansprüche ansprüchen
    patentanspruch patentanspruches anspruches patentanspruchs tabelle beispiel beispiele ausführungsbeispiel seite
    seiten spalte zeile zeilen absatz gleichung formel nr jahr jahre jahren faktor wert verhältnis bezugszeichen
    bezugsziffer januar februar märz mai juni juli oktober dezember revendication revendications tableau exemple
    exemples équation formule paragraphe année facteur valeur référence janvier février mars avril juin juillet août
    septembre octobre novembre décembre"""
)

UNITS = (
    r"[%‰°℃×=/+*^]|x ?\d|(?:[nµμumck]?m|[µμumk]?g|[µμm][lL]|[nµμm]?s|sec|min|h|hrs?|[kMG]?Hz|[mk]?[VW]|mA|[kMG]?Pa"
    r"|[kMG]B|k?N|Nm|dB|m?bar|psi|rpm|ppm|mM|m?mol|wt|vol|Gew|Vol|ft|lbs?|dpi|K)\b"
    r"|(?i:degrees?|percent|per cent|times|inch(?:es)?|feet|foot|pounds?|microns?|minutes?|hours?|days?|weeks?|months?"
    r"|(?:milli|centi|micro|nano|kilo)?(?:met(?:er|re)s?|seconds|grams?)|years?|bits?|bytes?|volts?|million|billion"
    r"|or more|or less|parts by|mass ?%|grad|prozent|mal|stunden?|minuten|sekunden|tagen?|jahren?|degrés?|fois|heures?"
    r"|jours?)\b"
)
