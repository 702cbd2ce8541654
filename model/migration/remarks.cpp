#include "model/migration/remarks.h"

#include "model/base/tr.h"

namespace nacre::migration {
namespace {

Notice sentenceOn(Remarks::Topic topic)
{
    using enum Remarks::Topic;
    switch (topic) {
    case Unconverted:
        return {"migration-unconverted",
                Tr::tr("These keep their type, since Nacre cannot tell what their values would be "
                       "in the template’s type: %1")};
    case OwnUnit:
        return {"migration-unit",
                Tr::tr("These keep their concept, since the template has another unit: %1")};
    case Converted:
        return {"migration-converted",
                Tr::tr("These values are now spelled as the template wants, and keep their "
                       "originals in extensions: %1")};
    case Translations:
        return {"migration-translations",
                Tr::tr("These now hold the English text, or else the first, and keep the other "
                       "languages in extensions: %1")};
    case NoLanguage:
        return {"migration-language",
                Tr::tr("These texts state no language, so theirs is “xx” until you set it: %1")};
    case Borrowed:
        return {"migration-borrowed",
                Tr::tr("These values are copied from the identification submodel: %1")};
    case Derived:
        return {"migration-derived",
                Tr::tr("These values are read from the name of a marking or from a class id: %1")};
    case Additional:
        break;
    }
    return {"migration-additional",
            Tr::tr("These have no place in the template, and stay as additional elements: %1")};
}

} // namespace

void Remarks::add(Topic topic, const QString& elementName)
{
    m_names[topic].append(elementName.simplified());
}

QList<Notice> Remarks::notices() const
{
    constexpr qsizetype mostNames = 30;
    QList<Notice> all;
    for (const auto [topic, added] : m_names.asKeyValueRange()) {
        QStringList names = added;
        names.removeDuplicates();
        if (names.size() > mostNames)
            names = names.first(mostNames) << "…";
        const Notice sentence = sentenceOn(topic);
        all.append({sentence.code, sentence.message.arg(names.join(", "))});
    }
    return all;
}

} // namespace nacre::migration
