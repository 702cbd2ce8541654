#include "views/security/trust_dialog.h"

#include "model/base/tr.h"
#include "model/metamodel/local_values.h"
#include "views/security/key_dialogs.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QTreeWidget>

namespace nacre {
namespace {

/// Reads the list anew, since another Nacre may have changed it.
bool changeTrustList(QWidget* parent, const std::function<Result<>(TrustList&)>& change)
{
    Result<TrustList> list = TrustList::load();
    Result<> outcome = list ? change(*list) : list.failure();
    if (outcome)
        outcome = list->save();
    if (!outcome)
        showFailure(parent, Tr::tr("The trust list could not be changed."), outcome.failure());
    return static_cast<bool>(outcome);
}

class TrustDialog final : public QDialog
{
public:
    explicit TrustDialog(QWidget* parent) : QDialog(parent)
    {
        setWindowTitle(Tr::tr("Trusted Certificates"));
        m_view->setAccessibleName(windowTitle());
        m_view->setRootIsDecorated(false);
        m_view->setHeaderLabels({Tr::tr("Name"), Tr::tr("Trusted for"), Tr::tr("Valid until"),
                                 Tr::tr("SHA-256 fingerprint")});
        m_view->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(
            plainLabel(Tr::tr("Besides the system's roots, you trust these certificates. "
                              "Revocation is checked only against the lists that you add here.")));
        layout->addWidget(m_view);
        layout->addLayout(rowOf(
            {textButton("add", Tr::tr("Add…"), [this] { add(); }), m_remove, nullptr, buttons}));
        resizeInText(*this, 195, 22);
        reload();
    }

private:
    void addRow(const Certificate& certificate, bool vouchesForOthers)
    {
        new QTreeWidgetItem(
            m_view,
            {certificate.name(),
             vouchesForOthers ? Tr::tr("All that it has issued") : Tr::tr("Its own signatures"),
             localDateOf(certificate.validUntil()), certificate.fingerprint()});
    }

    void reload()
    {
        const Result<TrustList> stored = TrustList::load();
        if (!stored)
            showFailure(parentWidget(), Tr::tr("The trust list could not be read."),
                        stored.failure());
        m_shown = stored ? *stored : TrustList();
        m_view->clear();
        for (const Certificate& each : std::as_const(m_shown.certificates))
            addRow(each, canIssue(each));
        for (const QList<Certificate>& chain : std::as_const(m_shown.pinned))
            addRow(chain.first(), false);
        for (const QByteArray& each : std::as_const(m_shown.revocationLists))
            new QTreeWidgetItem(
                m_view,
                {Tr::tr("Revocation list of %1").arg(oneLine(issuerOfRevocationList(each)))});
        m_view->setCurrentItem(m_view->topLevelItem(0));
        m_remove->setEnabled(m_view->topLevelItemCount() > 0);
    }

    void add()
    {
        for (const QString& path :
             askForFiles(this, Tr::tr("Add Certificates or Revocation Lists"), certificateFilter()))
            changeTrustList(this, [&](TrustList& list) { return list.addFile(path); });
        reload();
    }

    void remove()
    {
        const qsizetype row = m_view->currentIndex().row();
        const qsizetype firstPinned = m_shown.certificates.size();
        const qsizetype firstList = firstPinned + m_shown.pinned.size();
        changeTrustList(this, [&](TrustList& list) {
            if (row >= firstList)
                list.revocationLists.removeAll(m_shown.revocationLists[row - firstList]);
            else if (row >= firstPinned)
                list.unpin(m_shown.pinned[row - firstPinned].first());
            else if (row >= 0)
                list.certificates.removeAll(m_shown.certificates[row]);
            return Done{};
        });
        reload();
    }

    TrustList m_shown;
    QTreeWidget* m_view = new QTreeWidget;
    QToolButton* m_remove = textButton("delete", Tr::tr("Remove"), [this] { remove(); });
};

} // namespace

void manageTrustList(QWidget* parent)
{
    TrustDialog(parent).exec();
}

bool offerToTrust(QWidget* parent, const QList<Certificate>& chain)
{
    const Certificate& signer = chain.first();
    constexpr qsizetype halfway = 48;
    return confirm(
               parent, Tr::tr("Trust all that “%1” signs?").arg(signer.name()),
               Tr::tr("Anybody can make a certificate in any name. Compare its SHA-256 fingerprint "
                      "with the signer first, by phone for instance:\n\n%1")
                   .arg(signer.fingerprint().insert(halfway, '\n')),
               Tr::tr("&Trust"))
           && changeTrustList(parent, [&](TrustList& list) {
                  list.pin(chain);
                  return Done{};
              });
}

} // namespace nacre
