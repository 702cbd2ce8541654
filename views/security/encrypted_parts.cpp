#include "views/security/encrypted_parts.h"

#include "model/base/tr.h"
#include "model/storage/locked_parts.h"
#include "views/security/part_encryption.h"
#include "views/widgets/banner.h"
#include "views/widgets/plain_text.h"

#include <QTimer>

namespace nacre {

EncryptedParts::EncryptedParts(OpenDocument& open)
    : m_open(open), m_banner(new Banner(Tone::Neutral, {}))
{
    m_banner->setAccessibleName(Tr::tr("Encrypted parts"));
    m_banner->addButton(Tr::tr("Decrypt…"), [&open] { decryptParts(open); });
    open.addBanner(m_banner);
    connect(&open.document(), &Document::changed, this, &EncryptedParts::refresh);
    refresh();
}

QList<Mark> EncryptedParts::marksOf(const Path& referable) const
{
    if (!isLockedFile(m_open.at(referable)))
        return {};
    // Later, since decrypting takes away the button that asks for it.
    const auto decrypt = [&open = m_open] {
        QTimer::singleShot(0, &open, [&open] { decryptParts(open); });
    };
    return {{referable, Attr::Value, Tone::Neutral,
             Tr::tr("This file is encrypted. It opens with the key of one of its recipients."),
             Tr::tr("Decrypt…"), decrypt}};
}

QList<Badge> EncryptedParts::badgesOf(const Path& referable) const
{
    const Node& node = m_open.at(referable);
    if (lockedFileIn(node) || isLockedFile(node))
        return {{Tone::Neutral, Tr::tr("encrypted")}};
    return {};
}

bool EncryptedParts::isLockedFile(const Node& node) const
{
    if (m_locked.isEmpty() || node.type() != Class::File)
        return false;
    const Attachment* file = m_open.document().package().findByValue(node.text(Attr::Value));
    return file && m_locked.contains(file->part.name);
}

void EncryptedParts::refresh()
{
    const Snapshot& snapshot = m_open.document().snapshot();
    if (m_parts != snapshot.package.parts) {
        m_parts = snapshot.package.parts;
        const QStringList before = std::exchange(m_locked, lockedPartsOf(snapshot.package));
        if (before != m_locked)
            emit changed();
    }
    constexpr qsizetype mostNamed = 5;
    QStringList titles;
    for (const QString& name : m_locked.mid(0, mostNamed))
        titles.append(oneLine(titleOfLocked(name, snapshot), 60));
    const QString list = titles.join(", ");
    m_banner->setMessage(
        Tone::Neutral,
        Tr::tr("Encrypted, and readable only with a recipient's key: %1")
            .arg(m_locked.size() > mostNamed ? Tr::tr("%1 and more").arg(list) : list));
    m_banner->setVisible(!m_locked.isEmpty());
}

} // namespace nacre
