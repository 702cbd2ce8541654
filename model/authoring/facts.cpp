#include "model/authoring/facts.h"

namespace nacre::authoring {
namespace {

using product::Element;
using product::Kind;

/// The oldest files use the same terms in a further submodel for other things, so that is left out.
QList<Element> statementsOf(const product::Product& product, const QString& term)
{
    QList<Element> places = product.submodelsOf(Kind::Nameplate);
    for (const Element& submodel : product.submodelsOf(Kind::TechnicalData))
        places += product::findAll(submodel, "technical/general");
    QList<Element> found;
    for (const Element& place : std::as_const(places)) {
        if (const Element each = product::find(place, term); hasTypableValue(each.node))
            found.append(each);
    }
    return found;
}

} // namespace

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

QList<Disagreement> disagreementsIn(const product::Source& source, const Path& shell)
{
    const product::Product product = product::Product::of(source, shell);
    QList<Disagreement> found;
    for (const QString term : {"fact/manufacturer", "fact/designation", "fact/order-code"}) {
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
