#include "model/base/tr.h"
#include "model/metamodel/foreign.h"
#include "model/metamodel/labels.h"
#include "model/validation/fixes.h"
#include "model/validation/rules/rules.h"

#include <array>

namespace nacre::rules {
namespace {

constexpr Rule missingAttribute{"missing", Severity::Error,
                                QT_TRANSLATE_NOOP("nacre", "Something required is missing")};
constexpr Rule emptyList{"empty-list", Severity::Error, QT_TRANSLATE_NOOP("nacre", "Empty list")};
constexpr Rule unknownMember{"unknown-member", Severity::Error,
                             QT_TRANSLATE_NOOP("nacre", "Unknown to the metamodel")};
constexpr Rule wrongShape{"wrong-shape", Severity::Error,
                          QT_TRANSLATE_NOOP("nacre", "Content of the wrong shape")};
constexpr Rule misspelled{"misspelled", Severity::Error,
                          QT_TRANSLATE_NOOP("nacre", "Written against the schema")};

const std::vector<const Field*>& requiredFieldsOf(Class type, Version version)
{
    static const auto table = [] {
        std::array<std::array<std::vector<const Field*>, classCount>, allVersions.size()> fields;
        for (const Version each : allVersions) {
            for (std::size_t index = 0; index < classCount; ++index) {
                for (const Field& field : fieldsOf(static_cast<Class>(index))) {
                    if (field.isRequired(each))
                        fields[static_cast<std::size_t>(each)][index].push_back(&field);
                }
            }
        }
        return fields;
    }();
    return table[static_cast<std::size_t>(version)][static_cast<std::size_t>(type)];
}

QString messageFor(const Node& misspelling)
{
    const QString name = excerpt(misspelling.text(Attr::Name));
    switch (misspellingKindOf(misspelling)) {
    case MisspellingKind::Null:
        return Tr::tr("The file has null in “%1”, which should be left out instead.").arg(name);
    case MisspellingKind::LiteralForText:
        return Tr::tr("The file gives “%1” without quotes, but it must be a JSON string.")
            .arg(name);
    case MisspellingKind::TextForBoolean:
        return Tr::tr("The file must give “%1” as true or false, without quotes.").arg(name);
    case MisspellingKind::MissingModelType:
        return Tr::tr("The file does not give the “modelType” that is required here.");
    case MisspellingKind::WrongItemTag:
        return Tr::tr("The file uses the wrong XML tag for an item of “%1”.").arg(name);
    case MisspellingKind::OutOfOrder:
        break;
    }
    return Tr::tr("The file has “%1” later than the XML schema wants it.").arg(name);
}

/// What has a name may be an element, and becomes a text only if the user says so.
bool mayHoldElements(const Node& foreign)
{
    return std::ranges::any_of(foreign.list(Attr::Foreign), [](const Node& member) {
        const QString& name = member.text(Attr::Name);
        return name == u"idShort" || name == u"id" || name == u"modelType"
               || mayHoldElements(member);
    });
}

void reportLaterAttribute(const Node& node, const Field& field, Inspection& inspection)
{
    inspection.report
        .add(unknownMember, field.attr,
             Tr::tr("“%1” exists only from metamodel %2 on, but this document is of %3.")
                 .arg(labelOf(node.type(), field.attr), nameOf(field.since),
                      nameOf(inspection.version())))
        .offer(fix::switchTo(field.since).as(Fix::Use::OnRequest))
        .offer(fix::moveToExtension(field.attr).asLastResort());
}

void reportForeign(const Node& holder, const NodeList& members, Report& report)
{
    for (const Node& member : members) {
        const QString& name = member.text(Attr::Name);
        const std::optional<Attr> attr = attrNamed(name.toStdString());
        const bool isKnown = attr && fieldOf(holder.type(), *attr);
        const QString message =
            isKnown ? Tr::tr("“%1” is given twice, or in a shape that the schema does not allow.")
                          .arg(name)
                    : Tr::tr("“%1” is no attribute of %2. Other tools may refuse the file.")
                          .arg(excerpt(name), nameOf(holder.type()));
        const auto apply = [member](const FixSite& site) {
            if (!fix::saysNothing(member))
                fix::keep(site, member.text(Attr::Name), member);
            NodeList rest = site.node().list(Attr::Foreign);
            rest.removeOne(member);
            site.set(Attr::Foreign, unlessEmpty(rest));
        };
        const Fix setAside{fix::removeNode(member).label, apply};
        report.add(isKnown ? wrongShape : unknownMember, std::nullopt, message)
            .offer(isKnown && mayHoldElements(member) ? setAside.asLastResort() : setAside);
    }
}

void checkItems(const Node& node, const Field& field, const NodeList& items, Inspection& inspection)
{
    Report& report = inspection.report;
    if (field.attr == Attr::Foreign) {
        reportForeign(node, items, report);
    } else if (field.attr == Attr::Misspellings) {
        for (const Node& misspelling : items)
            report.add(misspelled, std::nullopt, messageFor(misspelling))
                .offer(fix::set(Tr::tr("Write it correctly"), Attr::Misspellings, {}));
    } else if (!items.isEmpty()) {
        checkAnnotations(node, field.attr, inspection);
    } else if (field.isRequired(inspection.version())) {
        report
            .add(emptyList, field.attr,
                 Tr::tr("“%1” needs at least one entry.").arg(labelOf(node.type(), field.attr)))
            .offerAll(fixesForMissing(node, field, inspection.context));
    } else {
        report
            .add(emptyList, field.attr,
                 Tr::tr("“%1” is an empty list. It must have an entry or be left out.")
                     .arg(labelOf(node.type(), field.attr)))
            .offer(fix::clear(field.attr));
    }
}

} // namespace

void checkStructure(const Node& node, Inspection& inspection)
{
    const Class type = node.type();
    if (type == Class::Foreign) {
        const Fix setAside = fix::removeNode(node).renaming();
        inspection.report
            .add(unknownMember, std::nullopt,
                 Tr::tr("This entry is of no kind that the metamodel allows here."))
            .offer(mayHoldElements(node) ? setAside.asLastResort() : setAside);
        return;
    }
    for (const Member& member : node.members()) {
        const Field& field = *fieldOf(type, member.attr);
        if (field.since > inspection.version())
            reportLaterAttribute(node, field, inspection);
        else if (const auto* text = std::get_if<QString>(&member.value))
            checkText(node, field, *text, inspection);
        else if (const auto* items = std::get_if<NodeList>(&member.value))
            checkItems(node, field, *items, inspection);
    }
    for (const Field* field : requiredFieldsOf(type, inspection.version())) {
        if (!node.has(field->attr))
            inspection.report
                .add(missingAttribute, field->attr,
                     Tr::tr("“%1” is missing, but every “%2” needs it.")
                         .arg(labelOf(type, field->attr), labelOf(type)))
                .offerAll(fixesForMissing(node, *field, inspection.context));
    }
}

} // namespace nacre::rules
