#include "model/base/tr.h"
#include "model/metamodel/local_values.h"
#include "model/metamodel/meaning.h"
#include "model/validation/fixes.h"
#include "model/validation/rules/rules.h"

namespace nacre::rules {
namespace {

constexpr Rule wrongValue{"value", Severity::Error,
                          QT_TRANSLATE_NOOP("nacre", "Value does not fit its type")};
constexpr Rule wrongQualifierValue{"AASd-020", Severity::Error, wrongValue.topic};

QString describeWrongValue(const QString& text, const xs::Type& type,
                           const QStringList& interpretations)
{
    const QString name = type.name.toString();
    if (text.isEmpty())
        return Tr::tr("An empty text is no %1. Enter a value, or leave it out.").arg(name);
    if (interpretations.size() == 1)
        return Tr::tr("“%1” is not a valid %2. Did you mean %3?")
            .arg(excerpt(text), name, interpretations.first());
    if (interpretations.size() > 1)
        return Tr::tr("“%1” is not a valid %2. It could mean %3 or %4.")
            .arg(excerpt(text), name, interpretations[0], interpretations[1]);
    if (type.family == xs::Family::Integer && xs::isValid(text, u"xs:integer"))
        return Tr::tr("%1 is outside %2, which goes from %3 to %4.")
            .arg(excerpt(text), name, type.min.isEmpty() ? "−∞" : type.min.toString(),
                 type.max.isEmpty() ? "∞" : type.max.toString());
    return Tr::tr("“%1” is not a valid %2. A valid value looks like %3.")
        .arg(excerpt(text), name, type.family == xs::Family::Boolean ? "true" : exampleOf(name));
}

QString statedUnitOf(const Node& node, const Context& context)
{
    const Node& content = context.contentOf(node.child(Attr::SemanticId));
    return (content ? content : iec61360Of(node)).text(Attr::Unit).trimmed();
}

} // namespace

void checkTypedValue(const Node& node, Attr attr, Inspection& inspection)
{
    const xs::Type* type = xs::typeNamed(node.text(Attr::ValueType));
    const QString& text = node.text(attr);
    if (!type || type->allows(text))
        return;
    const QStringList interpretations = interpretationsOf(text, *type);
    Problem& problem =
        inspection.report.add(node.type() == Class::Qualifier ? wrongQualifierValue : wrongValue,
                              attr, describeWrongValue(text, *type, interpretations));
    if (text.trimmed().isEmpty()) {
        problem.offer(fix::clear(attr));
        return;
    }
    const Fix::Use use = hasOneInterpretation(text, *type) ? Fix::Use::Automatic : Fix::Use::Choice;
    for (const QString& interpretation : interpretations)
        problem.offer(fix::set(attr, interpretation).as(use));
    if (const std::optional<Quantity> quantity = quantityOf(text, *type))
        problem.offer(fix::takeNumber(attr, *quantity, statedUnitOf(node, inspection.context)));
    problem.offer(fix::retype(typeHolding(node)).asLastResort());
    problem.offer(fix::moveToExtension(attr).as(Fix::Use::OnRequest));
}

} // namespace nacre::rules
