#pragma once

#include "model/access/roles.h"
#include "model/access_rules/notations.h"
#include "views/extension/open_document.h"
#include "views/tree/veil.h"

#include <QPointer>

class QComboBox;
class QLineEdit;

namespace nacre {

class Banner;

/// Shows a document as a role would get it: what it may not read is grey, and each page says why.
class RoleView : public Veil
{
    Q_OBJECT

public:
    static void start(OpenDocument& open);

    bool covers(const Path& path) const override;
    QList<Mark> marksOf(const Path& path) const override;
    QList<Badge> badgesOf(const Path& path) const override;

private:
    explicit RoleView(OpenDocument& open);

    void addBanner();
    void stop();
    void showRoles();
    void evaluate();
    bool judges(const Path& path) const;

    OpenDocument& m_open;
    QPointer<Banner> m_banner; ///< Null while the view is off.
    QComboBox* m_choice = nullptr;
    QLineEdit* m_claims = nullptr;
    Result<access::RuleFile> m_file = access::RuleFile();
    QList<access::Role> m_roles;
    access::Permissions m_permissions;
};

} // namespace nacre
