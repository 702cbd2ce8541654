#include "model/product/carbon_footprint.h"

#include "model/base/tr.h"
#include "model/metamodel/meaning.h"
#include "model/product/vocabulary.h"

#include <QDate>
#include <QRegularExpression>

#include <bit>

namespace nacre::product {
namespace {

const QStringList& lifeCycleModules()
{
    static const QStringList codes =
        QString("A1 A2 A3 A4 A5 B1 B2 B3 B4 B5 B6 B7 C1 C2 C3 C4 D").split(' ');
    return codes;
}

/// What reuse saves beyond the product's life. EN 15804 keeps it out of any sum.
constexpr quint32 moduleD = 1U << 16;

/// For "A1-A3", "A1, A2" or "B2 - maintenance"; 0 for a text that does not begin with a module.
quint32 modulesNamedIn(const QString& text)
{
    static const QRegularExpression span(
        R"((?:\A|[,;+/&]|\band|\bund)\s*([A-C]\d|D)(?:\s*(?:[-–—]|to|bis|\.\.+)\s*([A-C]?\d|D)\b)?(?!\w))");
    if (plainName(text) == u"cradletogate")
        return modulesNamedIn("A1-A3");
    static const QRegularExpression anyCode(R"(\b[A-C]\d\b)");
    quint32 modules = 0;
    for (const QRegularExpressionMatch& match : span.globalMatch(text)) {
        const QString first = match.captured(1);
        QString last = match.hasCaptured(2) ? match.captured(2) : first;
        if (last.front().isDigit())
            last.prepend(first.front());
        const qsizetype from = lifeCycleModules().indexOf(first);
        const qsizetype to = lifeCycleModules().indexOf(last);
        if (from < 0 || to < from || (modules == 0 && match.capturedStart() > 0))
            return 0;
        modules |= (2U << to) - (1U << from);
    }
    // A module in a spelling that is not understood might overlap with another figure.
    return QString(text).remove(span).contains(anyCode) ? 0 : modules;
}

/// "A1–A3, B2".
QString codesOfModules(quint32 modules)
{
    QStringList spans;
    while (modules != 0) {
        const int first = std::countr_zero(modules);
        const int count = std::countr_one(modules >> first);
        spans.append(lifeCycleModules()[first]
                     + (count > 1 ? "–" + lifeCycleModules()[first + count - 1] : QString()));
        modules &= ~((1U << (first + count)) - 1);
    }
    return spans.join(", ");
}

QString wordsForModules(quint32 modules)
{
    const QString codes = codesOfModules(modules);
    const QString label = Term::named("carbon-module/" + codes).label();
    return label.isEmpty() ? codes : QString("%1 (%2)").arg(label, codes);
}

QStringList statedTexts(const Source& source, const Element& group, const QString& term)
{
    QStringList texts;
    for (const Element& each : findAll(group, term))
        texts.append(source.textOf(each).simplified());
    texts.removeAll(QString());
    texts.removeDuplicates();
    return texts;
}

std::optional<double> finiteNumberIn(const Element& element)
{
    bool isNumber = false;
    const double value = element.node.text(Attr::Value).toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QString spelledFigure(double value, const QLocale& locale)
{
    // Fewer digits than a double has, so that a sum shows no rounding error.
    return locale.toString(value, 'g', 12);
}

PhaseFigure figureIn(const Source& source, const Element& group, const Element& amount)
{
    const QStringList phases = statedTexts(source, group, "carbon/phase");
    PhaseFigure figure{amount, finiteNumberIn(amount), phases.join(", ")};
    if (std::ranges::count(phases, 0U, modulesNamedIn) == 0) {
        for (const QString& phase : phases)
            figure.modules |= modulesNamedIn(phase);
    }
    // A maker's own words for a phase say more than the standard's.
    const bool hasOwnWords = phases.size() == 1 && phases.first().contains(u" - ");
    if (figure.modules != 0 && !hasOwnWords)
        figure.phases = wordsForModules(figure.modules);
    else if (phases.isEmpty())
        figure.phases = Tr::tr("Phase not stated");
    return figure;
}

QString referenceIn(const Source& source, const Element& group)
{
    Element quantity = find(group, "carbon/reference-quantity");
    Element unit = find(group, "carbon/reference-unit");
    // Early files have the two the other way round.
    if (finiteNumberIn(unit) && !finiteNumberIn(quantity))
        std::swap(quantity, unit);
    const std::optional<double> number = finiteNumberIn(quantity);
    const QString count =
        number ? spelledFigure(*number, source.display.locale) : source.textOf(quantity);
    return source.textOf(unit).isEmpty() ? QString()
                                         : QString(count + ' ' + source.textOf(unit)).trimmed();
}

QString emissionUnitOf(const Source& source, const Element& amount, const Term& kind)
{
    static const QRegularExpression gas(R"(\s*CO[2₂][\s-]*(?:e|eq\.?|equivalents?)?\z)",
                                        QRegularExpression::CaseInsensitiveOption);
    QString mass = unitOf(amount.node, source.resolver).trimmed().remove(gas);
    if (mass.isEmpty() && kind.key != u"carbon/amount/other")
        mass = "kg";
    return mass.contains(u"CO") ? mass : QString(mass + " CO₂e").trimmed();
}

QString validityIn(const Source& source, const Element& group)
{
    const auto day = [&](const char* term) {
        const QString text = find(group, term).node.text(Attr::Value).trimmed();
        const QDate date = QDate::fromString(text.left(10), Qt::ISODate);
        return date.isValid() ? date.toString(Qt::ISODate) : source.textOf(find(group, term));
    };
    QStringList sentences;
    if (const QString published = day("carbon/published"); !published.isEmpty())
        sentences.append(Tr::tr("Published on %1.").arg(published));
    if (const QString expires = day("carbon/expires"); !expires.isEmpty())
        sentences.append(Tr::tr("Valid until %1.").arg(expires));
    return sentences.join(' ');
}

void collectFootprints(const Source& source, const Element& group, QList<Footprint>& found)
{
    static const QList<const Term*> kinds = Term::under("carbon/amount/");
    for (const Element& child : group.children()) {
        const Term* kind =
            child.node.is(Class::Property) ? bestTermFor(child.node, kinds) : nullptr;
        if (!kind) {
            collectFootprints(source, child, found);
            continue;
        }
        QStringList methods = statedTexts(source, group, "carbon/method");
        methods.sort();
        Footprint own{methods.join(", "), referenceIn(source, group),
                      emissionUnitOf(source, child, *kind),
                      kind->key == u"carbon/amount/transport"};
        own.validity = validityIn(source, group);
        auto same = std::ranges::find_if(found, [&](const Footprint& each) {
            return each.method == own.method && each.reference == own.reference
                   && each.unit == own.unit && each.isTransport == own.isTransport;
        });
        Footprint& footprint = same == found.end() ? found.emplace_back(own) : *same;
        footprint.figures.append(figureIn(source, group, child));
        if (footprint.validity != own.validity)
            footprint.validity.clear();
    }
}

/// Empty if the figures may be added.
QString obstacleToSum(const Footprint& footprint, const QList<PhaseFigure>& figures)
{
    if (!std::ranges::all_of(figures,
                             [](const PhaseFigure& each) { return each.value.has_value(); }))
        return Tr::tr("There is no total, since a figure is missing or is no number.");
    if (figures.size() == 1)
        return {};
    if (footprint.method.isEmpty() || footprint.reference.isEmpty())
        return Tr::tr("The figures are not added up, since they do not state their method or the "
                      "amount of product that they are for.");
    quint32 covered = 0;
    for (const PhaseFigure& figure : figures) {
        if (figure.modules == 0)
            return Tr::tr("The figures are not added up, since Nacre cannot tell whether their "
                          "phases overlap.");
        if ((covered & figure.modules) != 0)
            return Tr::tr("The figures are not added up, since more than one covers %1.")
                .arg(codesOfModules(covered & figure.modules));
        covered |= figure.modules;
    }
    return {};
}

void addUp(Footprint& footprint)
{
    std::ranges::stable_sort(footprint.figures, {}, [](const PhaseFigure& each) {
        return std::countr_zero(each.modules);
    });
    QList<PhaseFigure> figures = footprint.figures;
    const auto isBeyondLife = [](const PhaseFigure& each) { return each.modules == moduleD; };
    const bool leavesOutD =
        !std::ranges::all_of(figures, isBeyondLife) && figures.removeIf(isBeyondLife) > 0;
    if (const QString obstacle = obstacleToSum(footprint, figures); !obstacle.isEmpty()) {
        footprint.remarks.append(obstacle);
        return;
    }
    quint32 covered = 0;
    for (const PhaseFigure& figure : std::as_const(figures)) {
        footprint.total = footprint.total.value_or(0) + *figure.value;
        covered |= figure.modules;
    }
    footprint.coverage = covered == 0 ? figures.first().phases : wordsForModules(covered);
    if (leavesOutD)
        footprint.remarks.append(
            Tr::tr("Phase D lies beyond the product’s life, and is not part of the total."));
}

} // namespace

QString Footprint::basis() const
{
    return (reference.isEmpty() ? Tr::tr("Amount of product not stated")
                                : Tr::tr("For %1").arg(reference))
           + " · " + (method.isEmpty() ? Tr::tr("Method not stated") : method);
}

QString Footprint::totalText(const QLocale& locale) const
{
    return total ? spelledFigure(*total, locale) + ' ' + unit : QString();
}

QList<Footprint> footprintsOf(const Source& source, const Element& submodel)
{
    QList<Footprint> footprints;
    collectFootprints(source, submodel, footprints);
    for (Footprint& footprint : footprints) {
        addUp(footprint);
        if (footprint.unit.startsWith(u"CO"))
            footprint.remarks.append(Tr::tr("The file does not state the unit of mass."));
    }
    std::ranges::stable_sort(footprints, {}, &Footprint::isTransport);
    return footprints;
}

} // namespace nacre::product
