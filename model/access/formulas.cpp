#include "model/access/formulas.h"

#include "model/access_rules/objects.h"
#include "model/base/tr.h"
#include "model/partner/filtering.h"

#include <QSet>

namespace nacre::access {
namespace {

/// Lists within lists multiply, and rules come from strangers.
constexpr qsizetype mostSteps = 5'000'000;

Failure tooManySteps()
{
    return {Tr::tr("The formula takes too many steps.")};
}

/// One hit is enough. Without one, a case that could not be evaluated might have been one.
struct AnyOf {
    Result<bool> outcome = false;

    bool isSettledBy(const Result<bool>& next)
    {
        if (!next || *next)
            outcome = next;
        return next && *next;
    }
};

struct OpenLists {
    QSet<QString> outermost;
    std::optional<FieldPath> next; ///< Leads to the items of a list that is not bound yet.

    /// Of a nested $match only the outermost list counts, since it binds the others itself.
    void collect(const Expression& expression, const Bindings& bindings, bool isNested)
    {
        for (const Expression& each : expression.operands)
            collect(each, bindings, isNested || each.op == Op::Match);
        const auto field =
            expression.op == Op::Field ? FieldPath::parse(expression.text) : std::nullopt;
        bool isFirst = true;
        for (qsizetype index = 0; field && index < field->steps.size(); ++index) {
            const FieldStep& step = field->steps[index];
            if (!step.isOpen() || (isNested && !isFirst))
                continue;
            if (std::exchange(isFirst, false))
                outermost.insert(step.prefix);
            if (!next && !bindings.contains(step.prefix))
                next = field->firstSteps(index + 1);
        }
    }
};

/// Whether its values all describe one thing: a subject's roles, or a state in several languages.
bool isAttributeOrItsCast(const Expression& operand)
{
    return operand.op >= Op::ToText ? isAttributeOrItsCast(operand.operands.front())
                                    : operand.op == Op::Claim || operand.op == Op::Reference;
}

QList<Operand> looseOperands(const QStringList& texts)
{
    QList<Operand> values;
    for (const QString& text : texts)
        values.append({Op::Field, text});
    return values;
}

Result<QList<Operand>> allConverted(Result<QList<Operand>> values, Op function)
{
    for (qsizetype index = 0; values && index < values->size(); ++index) {
        const Result<Operand> next = converted(values->at(index), function);
        if (!next)
            return next.failure();
        values->replace(index, *next);
    }
    return values;
}

} // namespace

Result<bool> FormulaScope::holds(const Expression& formula, const Bindings& bindings)
{
    if (formula.op <= Op::Not)
        return combines(formula, bindings);
    if (formula.op == Op::Match)
        return matches(formula, bindings);
    if (formula.op <= Op::Regex)
        return compares(formula, bindings);
    return compares({Op::Equal, {}, {formula, {Op::Boolean, "true"}}}, bindings);
}

/// No short cuts: one part that cannot be evaluated spoils the whole, wherever it stands.
Result<bool> FormulaScope::combines(const Expression& formula, const Bindings& bindings)
{
    std::size_t met = 0;
    for (const Expression& each : formula.operands) {
        Result<bool> part = holds(each, bindings);
        if (!part)
            return part;
        met += *part ? 1 : 0;
    }
    if (formula.op == Op::And)
        return met == formula.operands.size();
    return formula.op == Op::Or ? met > 0 : met == 0;
}

Result<bool> FormulaScope::compares(const Expression& comparison, const Bindings& bindings)
{
    const auto left = valuesOf(comparison.operands[0], bindings);
    const auto right = left ? valuesOf(comparison.operands[1], bindings) : left;
    if (!right)
        return right.failure();
    if ((m_steps += 1 + left->size() * right->size()) > mostSteps)
        return tooManySteps();
    // Someone who is a guest among other roles must not pass for "no guest".
    const bool needsAll = comparison.op == Op::Unequal
                          && std::ranges::any_of(comparison.operands, isAttributeOrItsCast);
    AnyOf any;
    for (const Operand& first : *left) {
        for (const Operand& second : *right) {
            Result<bool> pair = compared(comparison.op, first, second);
            if (needsAll && !(pair && *pair))
                return pair;
            if (any.isSettledBy(pair) && !needsAll)
                return true;
        }
    }
    return any.outcome;
}

Result<bool> FormulaScope::matches(const Expression& match, const Bindings& bindings)
{
    OpenLists lists;
    lists.collect(match, bindings, false);
    if (lists.outermost.size() > 1)
        return Failure{Tr::tr("The fields in a $match must lie in one list.")};
    if (!lists.next)
        return allHold(match, bindings);
    const Result<QList<FieldHit>> items = hitsOf(*lists.next, bindings);
    if (!items)
        return items.failure();
    AnyOf any;
    for (const FieldHit& item : *items) {
        if (++m_steps > mostSteps)
            return tooManySteps();
        if (any.isSettledBy(matches(match, item.bindings)))
            break;
    }
    return any.outcome;
}

/// An item that fails one condition is not the one that is meant, whatever else it holds.
Result<bool> FormulaScope::allHold(const Expression& match, const Bindings& bindings)
{
    Result<bool> outcome = true;
    for (const Expression& each : match.operands) {
        const Result<bool> part = holds(each, bindings);
        if (!part)
            outcome = part;
        else if (!*part)
            return false;
    }
    return outcome;
}

Result<QList<Operand>> FormulaScope::valuesOf(const Expression& operand, const Bindings& bindings)
{
    switch (operand.op) {
    case Op::Field:
        return valuesOfField(operand.text, bindings);
    case Op::Claim:
        return valuesOfClaim(operand.text);
    case Op::Global:
        return valuesOfGlobal(operand.text);
    case Op::Reference:
        return valuesOfReference(operand.text);
    default:
        if (operand.op >= Op::ToText)
            return allConverted(valuesOf(operand.operands.front(), bindings), operand.op);
        return QList<Operand>{{operand.op, operand.text}};
    }
}

Result<QList<FieldHit>> FormulaScope::hitsOf(const FieldPath& field, const Bindings& bindings)
{
    const QList<Path> starts = startsOf(field);
    if (starts.isEmpty())
        return Failure{Tr::tr("The formula asks for a field that this kind of thing lacks.")};
    QList<FieldHit> hits;
    for (const Path& start : starts)
        hits += field.hitsFrom(m_environment, start, bindings);
    return hits;
}

Result<QList<Operand>> FormulaScope::valuesOfField(const QString& text, const Bindings& bindings)
{
    const FieldPath field = FieldPath::parse(text).value_or(FieldPath{FieldRoot::Descriptor});
    const Result<QList<FieldHit>> hits = hitsOf(field, bindings);
    if (!hits)
        return hits.failure();
    QStringList texts;
    for (const FieldHit& hit : *hits)
        texts += field.textsOf(m_environment.at(hit.path));
    return looseOperands(texts);
}

Result<QList<Operand>> FormulaScope::valuesOfClaim(const QString& name) const
{
    if (!m_subject.claims.contains(name))
        return Failure{Tr::tr("The claim “%1” is not given.").arg(name)};
    return looseOperands(m_subject.claims.values(name));
}

Result<QList<Operand>> FormulaScope::valuesOfGlobal(const QString& name) const
{
    if (name == u"CLIENTNOW")
        return allConverted(valuesOfClaim(name), Op::ToDateTime);
    if (name == u"ANONYMOUS")
        return QList<Operand>{{Op::Boolean, m_subject.claims.isEmpty() ? "true" : "false"}};
    return QList{operandOf(name == u"UTCNOW" ? m_subject.now.toUTC() : m_subject.now)};
}

Result<QList<Operand>> FormulaScope::valuesOfReference(const QString& text) const
{
    const AttributeReference reference(text);
    // A wildcard for the id means the one that is asked for.
    const bool meansOwn = hasAnyId(reference.object);
    const FieldPath field{FieldRoot::Element, {}, reference.attr};
    QStringList texts;
    for (const Path& path : targetsOf(reference.object, m_environment)) {
        if (!meansOwn || path.first() == m_object.first())
            texts += field.textsOf(m_environment.at(path));
    }
    if (texts.isEmpty())
        return Failure{Tr::tr("“%1” names nothing in the document.").arg(text)};
    return looseOperands(texts);
}

QList<Path> FormulaScope::startsOf(const FieldPath& field) const
{
    const Path top = m_object.first(1);
    const auto topIf = [&](Attr list) {
        return top.first().attr == list ? QList<Path>{top} : QList<Path>();
    };
    switch (field.root) {
    case FieldRoot::Shell:
        return topIf(Attr::AssetAdministrationShells) + shellsLinkingTo(m_environment, top);
    case FieldRoot::Element:
        if (m_object.size() > 1 && field.steps.first().isOpen())
            return {m_object};
        [[fallthrough]];
    case FieldRoot::Submodel:
        return topIf(Attr::Submodels);
    case FieldRoot::Concept:
        return topIf(Attr::ConceptDescriptions);
    case FieldRoot::Descriptor:
        break;
    }
    return {};
}

} // namespace nacre::access
