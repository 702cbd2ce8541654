#include "model/editing/naming.h"

#include "model/base/ascii.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/patterns.h"
#include "model/metamodel/traversal.h"

#include <QRegularExpression>
#include <QUuid>

namespace nacre {
namespace {

QString kindInIds(Class type)
{
    switch (type) {
    case Class::AssetAdministrationShell:
        return "aas";
    case Class::Submodel:
        return "sm";
    case Class::ConceptDescription:
        return "cd";
    default:
        return "asset";
    }
}

qsizetype longestIdShort()
{
    return ruleOf(TextType::IdShort, Version::V30).maxLength;
}

} // namespace

IdGenerator::IdGenerator(const QString& pattern)
    : m_pattern(pattern.trimmed().isEmpty() ? defaultPattern : pattern.trimmed())
{
    if (!m_pattern.contains("{uuid}"))
        m_pattern += m_pattern.endsWith('/') || m_pattern.endsWith(':') ? "{uuid}" : "/{uuid}";
}

QString IdGenerator::next(Class type, const QString& name) const
{
    return filled(m_pattern, type, name, QUuid::createUuid());
}

QString IdGenerator::filled(QString pattern, Class type, const QString& name, const QUuid& uuid)
{
    return pattern.replace("{kind}", kindInIds(type))
        .replace("{uuid}", uuid.toString(QUuid::WithoutBraces))
        .replace("{name}", toIdShort(name));
}

QString toIdShort(const QString& text)
{
    if (text.size() >= 2 && text.size() <= longestIdShort() && patterns::isIdShort30(text))
        return text;

    static const QRegularExpression illegal("[^A-Za-z0-9_]+");
    static const QRegularExpression edges("\\A_+|_+\\z");

    QString name = transliterated(text).replace(illegal, "_").remove(edges);
    if (name.isEmpty())
        return "Element";
    if (!name.front().isLetter())
        name.prepend('N');
    return name.size() == 1 ? name + '_' : name.left(longestIdShort());
}

QString defaultNameOf(Class type)
{
    static const QRegularExpression separator("[ -]");
    QString name;
    for (const QString& word : labelOf(type).split(separator, Qt::SkipEmptyParts))
        name += word.front().toUpper() + word.mid(1);
    return toIdShort(name);
}

QString uniqueName(const QString& wanted, const QSet<QString>& taken)
{
    if (!taken.contains(wanted))
        return wanted;
    static const QRegularExpression numbered(R"(\A(.*?)(\d{1,9})?\z)",
                                             QRegularExpression::DotMatchesEverythingOption);
    const QRegularExpressionMatch match = numbered.match(wanted);
    const QString digits = match.captured(2);
    for (qint64 number = digits.isEmpty() ? 2 : digits.toLongLong() + 1;; ++number) {
        const QString suffix = QString::number(number).rightJustified(digits.size(), '0');
        QString name = match.captured(1).left(longestIdShort() - suffix.size()) + suffix;
        if (!taken.contains(name))
            return name;
    }
}

QSet<QString> namesIn(const Node& container)
{
    QSet<QString> names;
    forEachChild(container, [&](Step step, const Node&) {
        if (const Node& element = elementAt(container, step); element.has(Attr::IdShort))
            names.insert(element.text(Attr::IdShort));
    });
    return names;
}

} // namespace nacre
