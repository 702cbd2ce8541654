#include "model/validation/report.h"

#include "model/metamodel/traversal.h"

#include <array>

namespace nacre {

Report::Scope Report::enterElement(Step step)
{
    const std::array steps{step, Step{Attr::Value}};
    return {*this, std::span(steps).first(holdsVariables(step.attr) ? 2 : 1)};
}

Problem& Report::add(const Rule& rule, std::optional<Attr> attr, const QString& message)
{
    m_problems.append(
        {rule.severity, rule.code, rule.topic, place(), attr, message, {}, rule.summary});
    return m_problems.last();
}

} // namespace nacre
