#pragma once

#include "views/extension/open_document.h"

namespace nacre {

class Banner;

/// Shows which parts of one document are locked: in a banner, in the tree and below their Files.
class EncryptedParts : public Advisor
{
    Q_OBJECT

public:
    explicit EncryptedParts(OpenDocument& open);

    QList<Mark> marksOf(const Path& referable) const override;
    QList<Badge> badgesOf(const Path& referable) const override;

private:
    void refresh();
    bool isLockedFile(const Node& node) const;

    OpenDocument& m_open;
    Banner* m_banner;
    QMap<QString, Attachment> m_parts; ///< Those among which m_locked was looked for.
    QStringList m_locked;
};

} // namespace nacre
