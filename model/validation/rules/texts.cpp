#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/patterns.h"
#include "model/validation/fixes.h"
#include "model/validation/interpretations.h"
#include "model/validation/rules/rules.h"

namespace nacre::rules {
namespace {

constexpr Rule emptyText{"empty-text", Severity::Error, QT_TRANSLATE_NOOP("nacre", "Empty text")};
constexpr Rule tooLong{"too-long", Severity::Error, QT_TRANSLATE_NOOP("nacre", "Text is too long")};
constexpr Rule unknownLiteral{"literal", Severity::Error,
                              QT_TRANSLATE_NOOP("nacre", "Not one of the allowed words")};
constexpr Rule wrongPattern{"pattern", Severity::Error,
                            QT_TRANSLATE_NOOP("nacre", "Text has the wrong form")};
constexpr Rule wrongLanguage{"language-tag", Severity::Error,
                             QT_TRANSLATE_NOOP("nacre", "Invalid language tag")};
constexpr Rule wrongContentType{"content-type", Severity::Error,
                                QT_TRANSLATE_NOOP("nacre", "Invalid content type")};
constexpr Rule illegalCharacter{"AASd-130", Severity::Error,
                                QT_TRANSLATE_NOOP("nacre", "Character that XML cannot hold")};
constexpr Rule spacedId{"id-spaces", Severity::Warning,
                        QT_TRANSLATE_NOOP("nacre", "Spaces around an id")};

/// For a text that cannot stay, and that nothing can be made of.
QList<Fix> fixesForUnusable(const Node& node, const Field& field, const Context& context)
{
    const bool isEmpty = node.text(field.attr).trimmed().isEmpty();
    if (field.isRequired(context.version) || (field.text == TextType::ContentType && !isEmpty))
        return fixesForMissing(node, field, context);
    return {isEmpty ? fix::clear(field.attr) : fix::moveToExtension(field.attr)};
}

/// The first version after this one that has the literal.
std::optional<Version> laterVersionWith(const QString& literal, TextType type, Version version)
{
    const auto found = std::ranges::find_if(allVersions, [&](Version each) {
        return each > version && ruleOf(type, each).literals.contains(literal);
    });
    return found == allVersions.end() ? std::nullopt : std::optional(*found);
}

void reportLiteral(const Node& node, const Field& field, Inspection& inspection)
{
    const QString& text = node.text(field.attr);
    const QString label = labelOf(node.type(), field.attr);
    const QString nearest = nearestLiteral(text, field.text, inspection.version());
    const QStringList& literals = ruleOf(field.text, inspection.version()).literals;
    constexpr qsizetype shown = 6;
    const QString choices =
        literals.mid(0, shown).join(", ") + (literals.size() > shown ? " …" : "");
    Problem& problem = inspection.report.add(
        unknownLiteral, field.attr,
        nearest.isEmpty()
            ? Tr::tr("“%1” cannot be “%2” in metamodel %3. It takes %4.")
                  .arg(label, excerpt(text), nameOf(inspection.version()), choices)
            : Tr::tr("“%1” cannot be “%2”. Did you mean %3?").arg(label, excerpt(text), nearest));
    if (const auto later = laterVersionWith(text, field.text, inspection.version()))
        problem.offer(fix::switchTo(*later).as(Fix::Use::OnRequest));
    if (nearest.isEmpty())
        problem.offerAll(fixesForUnusable(node, field, inspection.context));
    else if (nearest.endsWith(text.trimmed(), Qt::CaseInsensitive))
        problem.offer(fix::set(field.attr, nearest));
    else
        problem.offer(fix::replaceKeeping(field.attr, nearest));
}

void reportLanguage(const Node& node, const Field& field, Inspection& inspection)
{
    const QString& tag = node.text(Attr::Language);
    const QString& text = node.text(Attr::Text);
    const QString nearest = nearestLanguageTag(tag);
    Problem& problem = inspection.report.add(
        wrongLanguage, Attr::Language,
        Tr::tr("“%1” is no language tag. Use one such as en, de or en-US.").arg(excerpt(tag)));
    if (!nearest.isEmpty()) {
        problem.offer(fix::set(Attr::Language, nearest));
        return;
    }
    const auto swap = [tag, text](const FixSite& site) {
        site.set(Attr::Language, text);
        site.set(Attr::Text, tag);
    };
    problem.offerAll(fixesForUnusable(node, field, inspection.context));
    if (text.size() == 2 && patterns::isLanguageTag(text))
        problem.offer({Tr::tr("Swap language and text"), swap, Fix::Use::Choice});
}

/// What is wrong with a text against its pattern, and what it would be if that is clear.
std::pair<QString, QString> explainPattern(const QString& text, TextType type)
{
    const auto only = [&](QStringView typeName) {
        const QStringList interpretations = interpretationsOf(text, *xs::typeNamed(typeName));
        return interpretations.size() == 1 ? interpretations.first() : QString();
    };
    switch (type) {
    case TextType::VersionNumber: {
        bool isNumber = false;
        const uint number =
            text.section('.', 0, 0).remove(QChar(u'V'), Qt::CaseInsensitive).toUInt(&isNumber);
        return {Tr::tr("“%1” must be a whole number of up to four digits, without a leading zero."),
                isNumber ? QString::number(number) : QString()};
    }
    case TextType::ContentType:
        return {Tr::tr("“%1” is no content type. Use one such as application/pdf."),
                text.trimmed()};
    case TextType::Path:
        return {Tr::tr("“%1” must be a URI, with spaces and special characters escaped."),
                asUriReference(text)};
    case TextType::UtcDateTime:
        return {Tr::tr("“%1” must be a time in UTC, such as 2024-04-22T14:30:00Z."),
                only(u"xs:dateTime")};
    case TextType::Duration:
        return {Tr::tr("“%1” must be a duration, such as PT30S."), only(u"xs:duration")};
    default:
        return {Tr::tr("“%1” must be encoded as Base64."), QString()};
    }
}

bool followsPattern(const QString& text, TextType type, const TextRule& rule)
{
    return (!rule.matches || rule.matches(text))
           && (type != TextType::UtcDateTime || xs::isValid(text, u"xs:dateTime"));
}

void reportPattern(const Node& node, const Field& field, Inspection& inspection)
{
    const QString& text = node.text(field.attr);
    const auto [message, guess] = explainPattern(text, field.text);
    const bool helps =
        !guess.isEmpty() && ruleOf(field.text, inspection.version()).allows(guess) && guess != text;
    Problem& problem =
        inspection.report.add(field.text == TextType::ContentType ? wrongContentType : wrongPattern,
                              field.attr, message.arg(excerpt(text)));
    if (!helps)
        problem.offerAll(fixesForUnusable(node, field, inspection.context));
    else if (field.text == TextType::VersionNumber)
        problem.offer(fix::replaceKeeping(field.attr, guess));
    else
        problem.offer(fix::set(field.attr, guess));
}

void reportTooLong(const Node& node, const Field& field, qsizetype limit, Report& report)
{
    const QString& text = node.text(field.attr);
    const Fix shorten =
        fix::replaceKeeping(Tr::tr("Shorten it, and keep the whole text in an extension"),
                            field.attr, shortened(text.trimmed(), limit).trimmed());
    // The start of an id or an address names something else than the whole.
    Fix offered = shorten;
    if (field.text == TextType::Identifier)
        offered = (field.attr == Attr::Id ? shorten.renaming() : shorten).asLastResort();
    else if (field.text == TextType::Path && node.type() == Class::File)
        offered = fix::moveToExtension(field.attr).asLastResort();
    else if (field.text == TextType::Path)
        offered = fix::removeNode(node).asLastResort();
    report
        .add(tooLong, field.attr,
             Tr::tr("“%1” has %2 characters, but at most %3 are allowed.")
                 .arg(excerpt(text), QString::number(characterCount(text)), QString::number(limit)))
        .offer(offered);
}

Fix trimmingFix(Attr attr)
{
    const auto apply = [attr](const FixSite& site) {
        const Node node = site.node();
        // A key that names an element with just these spaces follows when that is renamed.
        const bool namesElement = node.type() == Class::Key && site.path.last().index > 0;
        const Node reference = site.change.at(parentOf(site.path));
        const Node trimmed = node.with(attr, node.text(attr).trimmed());
        const auto target = namesElement ? site.resolver.resolve(reference) : std::nullopt;
        const auto withTrimmed = [&] {
            return Node(reference).updated({site.path.last()},
                                           [&](const Node&) { return trimmed; });
        };
        if (!target || target == site.resolver.resolve(withTrimmed()))
            site.set(attr, trimmed.value(attr));
    };
    return {Tr::tr("Remove the spaces"), apply};
}

void checkIdSpaces(const Node& node, const Field& field, const QString& id, Inspection& inspection)
{
    const bool isId = field.attr != Attr::Value || node.type() == Class::Key;
    if (!isId || (!id.front().isSpace() && !id.back().isSpace()))
        return;
    const Fix::Use use =
        inspection.context.differsOnlyBySpaces(id) ? Fix::Use::OnRequest : Fix::Use::Automatic;
    inspection.report
        .add(spacedId, field.attr,
             Tr::tr("“%1” begins or ends with a space, so other tools take it for another id.")
                 .arg(excerpt(id)))
        .offerAll(id.trimmed().isEmpty() ? fixesForUnusable(node, field, inspection.context)
                                         : QList{trimmingFix(field.attr).as(use)});
}

} // namespace

void checkText(const Node& node, const Field& field, const QString& text, Inspection& inspection)
{
    // Whether a name is right depends on the container, so that checks it.
    if (field.attr == Attr::IdShort)
        return;
    const TextRule& rule = ruleOf(field.text, inspection.version());
    if (text.isEmpty() && !rule.mayBeEmpty) {
        const QString message =
            field.isRequired(inspection.version())
                ? Tr::tr("“%1” is empty, but every “%2” needs it.")
                      .arg(labelOf(node.type(), field.attr), labelOf(node.type()))
                : Tr::tr("“%1” is empty. It must have a text or be left out.")
                      .arg(labelOf(node.type(), field.attr));
        inspection.report.add(emptyText, field.attr, message)
            .offerAll(fixesForUnusable(node, field, inspection.context));
    } else if (!rule.literals.isEmpty()) {
        if (!rule.literals.contains(text))
            reportLiteral(node, field, inspection);
    } else if (!xs::isXmlText(text)) {
        inspection.report
            .add(illegalCharacter, field.attr,
                 Tr::tr("“%1” has a control character, which no AAS text may hold.")
                     .arg(excerpt(text)))
            .offer(fix::replaceKeeping(Tr::tr("Remove the character"), field.attr,
                                       withoutIllegalCharacters(text)));
    } else if (field.text == TextType::TypedValue) {
        checkTypedValue(node, field.attr, inspection);
    } else if (!followsPattern(text, field.text, rule)) {
        (field.text == TextType::Language ? reportLanguage : reportPattern)(node, field,
                                                                            inspection);
    } else if (rule.isTooLong(text)) {
        reportTooLong(node, field, rule.maxLength, inspection.report);
    } else if (field.text == TextType::Identifier) {
        checkIdSpaces(node, field, text, inspection);
    } else if (field.attr == Attr::Category) {
        checkCategory(node, inspection);
    }
}

} // namespace nacre::rules
