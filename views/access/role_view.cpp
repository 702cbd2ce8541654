#include "views/access/role_view.h"

#include "model/access_rules/rules_part.h"
#include "model/base/tr.h"
#include "views/access/rules_dialog.h"
#include "views/widgets/banner.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QComboBox>
#include <QLineEdit>

namespace nacre {

using access::Extent;
using access::Right;

void RoleView::start(OpenDocument& open)
{
    auto* view = open.findChild<RoleView*>(QString(), Qt::FindDirectChildrenOnly);
    if (!view)
        open.addAdvisor(view = new RoleView(open));
    if (!view->m_banner)
        view->addBanner();
    view->showRoles();
    view->m_choice->setFocus();
}

RoleView::RoleView(OpenDocument& open) : Veil(&open), m_open(open)
{
    connect(&open.document(), &Document::changed, this, &RoleView::showRoles);
}

void RoleView::addBanner()
{
    m_banner = new Banner(Tone::Neutral, {});
    m_banner->setAccessibleName(Tr::tr("View as a role"));
    m_choice = new QComboBox;
    m_choice->setAccessibleName(Tr::tr("Role"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_banner->layout()->addWidget(m_choice);
    m_claims = new QLineEdit;
    m_claims->setAccessibleName(Tr::tr("Further claims"));
    m_claims->setPlaceholderText(Tr::tr("Further claims"));
    m_claims->setToolTip(Tr::tr("As in paidUntil=2027-12-31; company=Acme"));
    m_claims->setMinimumWidth(m_claims->fontMetrics().averageCharWidth() * 28);
    m_banner->layout()->addWidget(m_claims);
    connect(m_claims, &QLineEdit::textChanged, this, &RoleView::evaluate);
    m_banner->addButton(Tr::tr("Access Rules…"), [this] { editAccessRules(m_open); });
    m_banner->addButton(Tr::tr("End This View"), [this] { stop(); });
    connect(m_choice, &QComboBox::currentIndexChanged, this, &RoleView::evaluate);
    m_open.addBanner(m_banner);
}

void RoleView::stop()
{
    retire(std::exchange(m_banner, nullptr));
    m_permissions = {};
    emit changed();
}

void RoleView::showRoles()
{
    if (!m_banner)
        return;
    m_file = access::rulesIn(m_open.document().package());
    if (const QList<access::Role> roles =
            access::rolesIn(m_file ? m_file->rules : access::RuleSet());
        roles != m_roles || m_choice->count() == 0) {
        const access::Role chosen = m_roles.value(m_choice->currentIndex());
        const QSignalBlocker quiet(m_choice);
        m_roles = roles;
        m_choice->clear();
        for (const access::Role& role : roles)
            m_choice->addItem(oneLine(role.title(), 60));
        m_choice->setCurrentIndex(static_cast<int>(std::max<qsizetype>(roles.indexOf(chosen), 0)));
    }
    evaluate();
}

void RoleView::evaluate()
{
    if (!m_banner)
        return;
    QStringList claims = m_claims->text().split(';');
    for (QString& claim : claims)
        claim = claim.trimmed();
    claims.removeAll(QString());
    const Result<access::Subject> subject =
        m_file ? access::withClaims(m_roles.value(m_choice->currentIndex()).subject(), claims)
               : m_file.failure();
    m_permissions = subject ? access::Permissions(m_file->rules, m_open.environment(), *subject)
                            : access::Permissions();
    m_banner->setMessage(m_file ? Tone::Neutral : Tone::Error,
                         subject ? Tr::tr("What this role may not read is grey.")
                                 : subject.failure().message());
    emit changed();
}

/// Concepts follow the elements that use them.
bool RoleView::judges(const Path& path) const
{
    return m_banner && !path.isEmpty() && path.first().attr != Attr::ConceptDescriptions;
}

bool RoleView::covers(const Path& path) const
{
    return judges(path) && m_permissions.extentAt(path, Right::Read) == Extent::Nothing;
}

QList<Mark> RoleView::marksOf(const Path& path) const
{
    if (!judges(path))
        return {};
    return {{path, std::nullopt, Tone::Neutral, m_permissions.explanationAt(path)}};
}

QList<Badge> RoleView::badgesOf(const Path& path) const
{
    if (!judges(path))
        return {};
    QStringList rights;
    if (const Extent extent = m_permissions.extentAt(path, Right::Read); extent != Extent::Nothing)
        rights.append(extent == Extent::Whole ? Tr::tr("read") : Tr::tr("read in part"));
    if (m_permissions.ruleFor(path, Right::Update))
        rights.append(Tr::tr("write"));
    if (m_open.at(path).is(Class::Operation) && m_permissions.ruleFor(path, Right::Execute))
        rights.append(Tr::tr("invoke"));
    return rights.isEmpty() ? QList<Badge>() : QList<Badge>{{Tone::Neutral, rights.join(", ")}};
}

} // namespace nacre
