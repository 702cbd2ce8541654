#include "model/migration/remarks.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"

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

void Remarks::add(Topic topic, const Node& element)
{
    m_elements[topic].append(element);
}

QList<Notice> Remarks::notices(const Node& submodel, const Successors& successors) const
{
    // An item of a list has no name, and goes by the list's.
    QHash<std::uint64_t, QString> newNames;
    forEachReferable(submodel, [&](const Path& path, const Node& node) {
        const Node& named =
            node.has(Attr::IdShort) || path.isEmpty() ? node : submodel.at(parentOf(path));
        newNames.insert(node.lineage(), titleOf(named));
    });
    QList<Notice> all;
    for (const auto [topic, elements] : m_elements.asKeyValueRange()) {
        QStringList names;
        for (const Node& each : elements)
            names.append(
                newNames.value(successors.value(each.lineage(), each.lineage()), titleOf(each))
                    .simplified());
        names.removeDuplicates();
        const Notice sentence = sentenceOn(topic);
        all.append({sentence.code, sentence.message.arg(names.join(", "))});
    }
    return all;
}

} // namespace nacre::migration
