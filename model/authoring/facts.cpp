#include "model/authoring/facts.h"

namespace nacre::authoring {
namespace {

using product::Element;
using product::Kind;

const QStringList& sharedFacts()
{
    static const QStringList terms{
        "fact/manufacturer",   "fact/designation", "fact/order-code",
        "fact/article-number", "fact/uri",         "passport/manufacturer-id",
        "passport/operator-id"};
    return terms;
}

} // namespace

/// The oldest files use the same terms in a further submodel for other things, so that is left out.
QList<Element> statementsOf(const product::Product& product, const QString& term)
{
    QList<Element> places = product.submodelsOf(Kind::Nameplate);
    for (const Element& submodel : product.submodelsOf(Kind::TechnicalData))
        places += product::findAll(submodel, "technical/general");
    for (const Element& submodel : product.submodels) {
        if (product::Term::named("passport/metadata").matches(submodel.node))
            places.append(submodel);
    }
    QList<Element> found;
    for (const Element& place : std::as_const(places)) {
        if (const Element each = product::find(place, term); hasTypableValue(each.node))
            found.append(each);
    }
    return found;
}

void replaceValue(Transaction& change, const Path& element, const QString& text,
                  const DisplayOptions& display)
{
    if (valueText(change.at(element), display).trimmed() == text)
        return;
    change.set(element, Attr::Value, {});
    setValueText(change, element, text, display);
}

bool setFact(Transaction& change, const Path& shell, const QString& term, const QString& text,
             const Author& author)
{
    if (text.trimmed().isEmpty())
        return true;
    const auto product = [&] { return product::Product::of(author.sourceOf(change), shell); };
    if (const product::Product before = product(); statementsOf(before, term).isEmpty()) {
        if (const Element plate = before.submodelsOf(Kind::Nameplate).value(0))
            author.require(change, plate.path, term);
    }
    const QList<Element> statements = statementsOf(product(), term);
    for (const Element& each : statements)
        replaceValue(change, each.path, text.trimmed(), author.display);
    change.focusOn(shell);
    return !statements.isEmpty();
}

bool setLogo(Transaction& change, const Path& place, const LocalFile& file, const Author& author)
{
    const product::Product product = product::Product::around(author.sourceOf(change), place);
    QList<Element> holders = product.submodelsOf(Kind::Nameplate);
    for (const Element& submodel : product.submodelsOf(Kind::TechnicalData))
        holders += product::findAll(submodel, "technical/general");
    return std::ranges::any_of(holders, [&](const Element& holder) {
        const std::optional<Path> logo = author.require(change, holder.path, "logo");
        const bool takesIt =
            logo && (change.at(*logo).is(Class::File) || change.at(*logo).is(Class::Blob));
        if (takesIt)
            attach(change, {*logo}, file, author.ids);
        return takesIt;
    });
}

bool shareFact(Transaction& change, const product::Source& before, const Path& element)
{
    const Node edited = change.at(element);
    const auto term = std::ranges::find_if(sharedFacts(), [&](const QString& each) {
        return product::Term::named(each).matches(edited);
    });
    if (term == sharedFacts().end()
        || product::kindOf(change.at(element.first(1))) != Kind::Nameplate)
        return false;
    const QList<Element> statements =
        statementsOf(product::Product::around(before, element), *term);
    const QString former = valueText(before.at(element).node, before.display);
    const QString text = valueText(edited, before.display);
    if (statements.value(0).path != element || text == former)
        return false;
    bool isShared = false;
    for (const Element& other : statements.mid(1)) {
        if (const QString own = valueText(other.node, before.display);
            own.isEmpty() || own == former) {
            setValueText(change, other.path, text, before.display);
            isShared = true;
        }
    }
    return isShared;
}

void fillKnownFacts(Transaction& change, const Path& submodel, const Author& author)
{
    const product::Product product = product::Product::around(author.sourceOf(change), submodel);
    for (const QString& term : sharedFacts()) {
        const QList<Element> statements = statementsOf(product, term);
        const auto known = std::ranges::find_if(statements, product::isFilled, &Element::node);
        for (const Element& each : known == statements.end() ? QList<Element>() : statements) {
            if (isWithin(each.path, submodel) && !product::isFilled(each.node))
                setValueText(change, each.path, valueText(known->node, author.display),
                             author.display);
        }
    }
}

QString sharedFactAt(const product::Source& source, const Path& element)
{
    for (const QString& term : sharedFacts()) {
        if (product::Term::named(term).matches(source.at(element).node)
            && std::ranges::count(statementsOf(product::Product::around(source, element), term),
                                  element, &Element::path)
                   > 0)
            return term;
    }
    return {};
}

QList<Disagreement> disagreementsIn(const product::Source& source, const Path& shell)
{
    const product::Product product = product::Product::of(source, shell);
    QList<Disagreement> found;
    for (const QString& term : sharedFacts()) {
        QStringList texts;
        for (const Element& each : statementsOf(product, term))
            texts.append(source.textOf(each));
        texts.removeDuplicates();
        if (texts.size() < 2)
            continue;
        texts.removeAll(QString());
        found.append({term, texts});
    }
    return found;
}

} // namespace nacre::authoring
