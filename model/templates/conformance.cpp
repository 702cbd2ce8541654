#include "model/templates/conformance.h"

#include "model/base/language.h"
#include "model/base/tr.h"
#include "model/editing/actions/converting.h"
#include "model/editing/originals.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/xs_value.h"
#include "model/templates/instantiation.h"
#include "model/validation/fixes.h"

#include <QRegularExpression>

namespace nacre {
namespace {

constexpr Rule missingElement{"template-missing", Severity::Warning,
                              QT_TRANSLATE_NOOP("nacre", "Required element is missing")};
constexpr Rule missingValue{"template-empty", Severity::Warning,
                            QT_TRANSLATE_NOOP("nacre", "Required value is not filled in")};
constexpr Rule surplusElement{"template-surplus", Severity::Warning,
                              QT_TRANSLATE_NOOP("nacre", "Element beyond the template")};
constexpr Rule otherKind{"template-kind", Severity::Warning,
                         QT_TRANSLATE_NOOP("nacre", "Another kind than in the template")};
constexpr Rule otherValueType{"template-type", Severity::Warning,
                              QT_TRANSLATE_NOOP("nacre", "Another type than in the template")};
constexpr Rule otherMeaning{"template-semantic-id", Severity::Warning,
                            QT_TRANSLATE_NOOP("nacre", "Another semanticId than in the template")};
constexpr Rule bothAlternatives{"template-either-or", Severity::Warning,
                                QT_TRANSLATE_NOOP("nacre", "Elements that exclude each other")};
constexpr Rule forbiddenValue{"template-value", Severity::Warning,
                              QT_TRANSLATE_NOOP("nacre", "Value that the template does not allow")};
constexpr Rule outOfRange{"template-range", Severity::Warning, forbiddenValue.topic};

bool isAllowed(const QString& value, const QStringList& allowed)
{
    // The specification of these qualifiers means patterns; published templates list values.
    return allowed.contains(value) || std::ranges::any_of(allowed, [&](const QString& pattern) {
               const QRegularExpression expression(QRegularExpression::anchoredPattern(pattern));
               return expression.isValid() && expression.match(value).hasMatch();
           });
}

class Comparison
{
public:
    Comparison(TemplatePtr source, bool checksAll, const Node& environment, Report& report)
        : m_source(std::move(source)),
          m_checksAll(checksAll),
          m_environment(environment),
          m_report(report)
    {}

    void checkContainer(const Node& container, const Slot& slot)
    {
        if (slot.children.isEmpty() || (slot.isCheckedOnRequest && !m_checksAll))
            return;
        QHash<const Slot*, int> counts;
        for (const Step step : elementStepsOf(container)) {
            const Slot* child = slotOf(container, step, slot);
            const Report::Scope scope = m_report.enterElement(step);
            if (!child) {
                m_report.add(surplusElement, std::nullopt,
                             Tr::tr("The template “%1” has no such element here.").arg(title()));
                continue;
            }
            if (++counts[child] > child->cardinality.max && !child->isFree)
                m_report.add(surplusElement, std::nullopt,
                             Tr::tr("The template allows no more than %1 of “%2”.")
                                 .arg(QString::number(child->cardinality.max), child->name));
            else if (counts[child] == 1 && hasRival(*child, slot, counts))
                m_report.add(bothAlternatives, std::nullopt,
                             Tr::tr("The template allows only one of these: %1")
                                 .arg(namesOf(alternativesTo(*child, slot))));
            if (!child->isFree)
                checkElement(elementAt(container, step), *child);
        }
        checkPresence(slot, counts);
    }

private:
    QString title() const { return excerpt(m_source->title(spokenLanguage())); }

    static QList<const Slot*> alternativesTo(const Slot& slot, const Slot& container)
    {
        QList<const Slot*> group = container.children;
        group.removeIf([&](const Slot* each) {
            return each != &slot && (slot.eitherOr.isEmpty() || each->eitherOr != slot.eitherOr);
        });
        return group;
    }

    static QString namesOf(const QList<const Slot*>& group)
    {
        QStringList names;
        for (const Slot* each : group)
            names.append(each->isListItem ? each->label("en") : each->name);
        return names.join(", ");
    }

    void checkPresence(const Slot& slot, const QHash<const Slot*, int>& counts)
    {
        QSet<QString> reportedGroups;
        for (const Slot* child : slot.children) {
            if (counts.value(child) >= child->cardinality.min || child->isFree
                || hasRival(*child, slot, counts) || reportedGroups.contains(child->eitherOr))
                continue;
            if (!child->unless.isEmpty() && counts.value(slot.child(child->unless)) > 0)
                continue;
            const QList<const Slot*> group = alternativesTo(*child, slot);
            const bool isChoice = group.size() > 1;
            if (isChoice)
                reportedGroups.insert(child->eitherOr);
            Problem& problem = m_report.add(
                missingElement, std::nullopt,
                isChoice ? Tr::tr("The template requires one of these: %1").arg(namesOf(group))
                         : Tr::tr("The template requires “%1” here.").arg(namesOf(group)));
            for (const Slot* each : group) {
                const auto add = [part = TemplatePart{m_source, each}](const FixSite& site) {
                    instantiate(site.change, {site.path}, part, {site.ids});
                };
                problem.offer({Tr::tr("Add “%1”").arg(namesOf({each})), add,
                               isChoice ? Fix::Use::Choice : Fix::Use::OnRequest});
            }
        }
    }

    void reportKind(const Node& element, const Slot& slot)
    {
        const auto convert = [wanted = slot.type()](const FixSite& site) {
            if (conversionOf(site.change.environment(), site.path) == wanted)
                convertElement(site.change, site.path, "en");
        };
        const auto isPair = [&](Class a, Class b) {
            return (element.type() == a && slot.type() == b)
                   || (element.type() == b && slot.type() == a);
        };
        const bool converts =
            isPair(Class::Property, Class::MultiLanguageProperty)
            || isPair(Class::SubmodelElementList, Class::SubmodelElementCollection);
        m_report
            .add(otherKind, std::nullopt,
                 Tr::tr("This is a “%1”, but the template wants a “%2”.")
                     .arg(labelOf(element.type()), labelOf(slot.type())))
            .offer(converts && !slot.isListItem
                       ? Fix{Tr::tr("Convert it"), convert, Fix::Use::OnRequest}
                       : Fix());
    }

    /// None that would leave a value which does not fit the new type.
    Fix valueTypeFix(const Node& element, const QString& wanted)
    {
        const Fix retype = fix::replaceKeeping(Attr::ValueType, wanted);
        if (std::ranges::all_of(std::array{Attr::Value, Attr::Min, Attr::Max}, [&](Attr attr) {
                return !element.has(attr) || xs::isValid(element.text(attr), wanted);
            })) {
            // A type that was given up for a receiver does not come back unasked.
            return hasOriginal(element, Attr::ValueType, wanted) ? retype.as(Fix::Use::OnRequest)
                                                                 : retype;
        }
        const QString& text = element.text(Attr::Value);
        const xs::Type& type = *xs::typeNamed(wanted);
        Fix respell;
        if (hasOneInterpretation(text, type)) {
            respell = fix::set(Attr::Value, interpretationsOf(text, type).first());
        } else if (const std::optional<Quantity> quantity = quantityOf(text, type)) {
            if (!m_resolver)
                m_resolver.emplace(m_environment);
            respell = fix::takeNumber(Attr::Value, *quantity, unitOf(element, *m_resolver));
        } else {
            return {};
        }
        return {Tr::tr("%1, of type %2").arg(respell.label, wanted),
                [respell, retype](const FixSite& site) {
                    respell.apply(site);
                    retype.apply(site);
                },
                std::max(respell.use, Fix::Use::OnRequest)};
    }

    void checkValueType(const Node& element, const Slot& slot)
    {
        const QString wanted = build::portableValueType(slot.prototype.text(Attr::ValueType));
        const QString& actual = element.text(Attr::ValueType);
        if (build::portableValueType(actual) == wanted || slot.takesAnyValueType
            || !xs::typeNamed(wanted))
            return;
        // A list's items change their type together, through the list.
        m_report
            .add(otherValueType, Attr::ValueType,
                 Tr::tr("The type is %1, but the template wants %2.").arg(excerpt(actual), wanted))
            .offer(slot.isListItem ? Fix() : valueTypeFix(element, wanted));
    }

    void checkValue(const Node& element, const Slot& slot)
    {
        if (lacksValue(element) && slot.isRequired()) {
            const bool hasDefault =
                element.type() == Class::Property && !slot.defaultValue.isEmpty();
            m_report
                .add(missingValue, element.type() == Class::Range ? Attr::Min : Attr::Value,
                     Tr::tr("The template requires a value here."))
                .offer(hasDefault ? fix::set(Attr::Value, slot.defaultValue).as(Fix::Use::OnRequest)
                                  : Fix());
        }
        const QString& value = element.text(Attr::Value);
        if (!value.isEmpty() && !slot.allowedValues.isEmpty()
            && !isAllowed(value, slot.allowedValues)) {
            Problem& problem =
                m_report.add(forbiddenValue, Attr::Value,
                             Tr::tr("“%1” is not among the allowed values: %2")
                                 .arg(excerpt(value), excerpt(slot.allowedValues.join(", "))));
            for (const QString& choice : slot.choices) {
                if (choice.compare(value.trimmed(), Qt::CaseInsensitive) == 0)
                    problem.fixes.prepend(fix::set(Attr::Value, choice));
                else
                    problem.offer(fix::replaceKeeping(Attr::Value, choice).as(Fix::Use::Choice));
            }
        }
    }

    void checkRange(const Node& element, const AllowedRange& range)
    {
        for (const Attr attr : {Attr::Value, Attr::Min, Attr::Max}) {
            bool isNumber = false;
            const double number = element.text(attr).toDouble(&isNumber);
            if (isNumber && !range.contains(number))
                m_report.add(outOfRange, attr,
                             Tr::tr("%1 is outside the template's range %2.")
                                 .arg(excerpt(element.text(attr)), excerpt(range.spelling)));
        }
    }

    void checkElement(const Node& element, const Slot& slot)
    {
        if (!hasMeaningOf(element, slot)) {
            const bool hasOwn = element.has(Attr::SemanticId);
            m_report
                .add(otherMeaning, Attr::SemanticId,
                     Tr::tr("The template wants the semanticId “%1” here.")
                         .arg(excerpt(slot.semanticId)))
                .offer(
                    fix::replaceKeeping(Tr::tr("Use the template's semanticId"), Attr::SemanticId,
                                        build::externalReference(slot.semanticId))
                        .as(hasOwn || slot.isListItem ? Fix::Use::OnRequest : Fix::Use::Automatic));
        }
        if (element.type() != slot.type()) {
            reportKind(element, slot);
            return;
        }
        checkValueType(element, slot);
        checkValue(element, slot);
        if (slot.range)
            checkRange(element, *slot.range);
        checkContainer(element, slot);
    }

    TemplatePtr m_source;
    bool m_checksAll;
    const Node& m_environment;
    std::optional<Resolver> m_resolver;
    Report& m_report;
};

} // namespace

Checks::OfSubmodel conformanceCheck(const TemplateLibrary& library)
{
    return [library](const Node& submodel, const Snapshot& snapshot, Report& report) {
        if (const TemplatePtr source = library.guideOf(submodel))
            Comparison(source, library.checksAll(), snapshot.environment, report)
                .checkContainer(submodel, source->root());
    };
}

} // namespace nacre
