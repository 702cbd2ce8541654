#pragma once

#include "model/access/operands.h"
#include "model/access_rules/fields.h"

#include <QMultiMap>

namespace nacre::access {

/// Who asks, and when.
struct Subject {
    QMultiMap<QString, QString> claims = {}; ///< Empty for someone without an access token.
    QDateTime now = QDateTime::currentDateTime();
};

/// Evaluates formulas for one subject and one shell, submodel, concept or element. A failure
/// means that the formula cannot be evaluated, which is neither true nor false.
class FormulaScope
{
public:
    FormulaScope(const Node& environment, const Subject& subject, const Path& object)
        : m_environment(environment), m_subject(subject), m_object(object)
    {}

    Result<bool> holds(const Expression& formula, const Bindings& bindings = {});
    /// A claim or a field may have several values, and a field none.
    Result<QList<Operand>> valuesOf(const Expression& operand, const Bindings& bindings = {});
    /// Fails if the object has no such root, as a shell has no $sm.
    Result<QList<FieldHit>> hitsOf(const FieldPath& field, const Bindings& bindings = {});

private:
    Result<bool> combines(const Expression& formula, const Bindings& bindings);
    Result<bool> compares(const Expression& comparison, const Bindings& bindings);
    Result<bool> matches(const Expression& match, const Bindings& bindings);
    Result<bool> allHold(const Expression& match, const Bindings& bindings);
    Result<QList<Operand>> valuesOfField(const QString& text, const Bindings& bindings);
    Result<QList<Operand>> valuesOfClaim(const QString& name) const;
    Result<QList<Operand>> valuesOfGlobal(const QString& name) const;
    Result<QList<Operand>> valuesOfReference(const QString& text) const;
    QList<Path> startsOf(const FieldPath& field) const;

    const Node& m_environment;
    const Subject& m_subject;
    Path m_object;
    qsizetype m_steps = 0;
};

} // namespace nacre::access
