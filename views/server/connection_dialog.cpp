#include "views/server/connection_dialog.h"

#include "model/base/tr.h"
#include "views/server/secrets.h"
#include "views/widgets/banner.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/icons.h"
#include "views/widgets/widgets.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace nacre {
namespace {

class ConnectionDialog final : public QDialog
{
public:
    ConnectionDialog(QWidget* parent, const server::Connection& former)
        : QDialog(parent), m_former(former)
    {
        setWindowTitle(former.name.isEmpty() ? Tr::tr("Add a Server")
                                             : Tr::tr("Change the Server"));
        auto* content = new QWidget;
        m_form = new QFormLayout(content);
        m_form->setContentsMargins({});
        m_address = addLine(Tr::tr("Address"), former.address, "https://example.com/api/v3.0");
        m_name = addLine(Tr::tr("Name"), former.name, Tr::tr("Optional"));
        m_login->addItems({Tr::tr("None"), Tr::tr("User and password"), Tr::tr("API key"),
                           Tr::tr("Token"), Tr::tr("OAuth2, as a client with a secret"),
                           Tr::tr("OAuth2, in the browser")});
        m_login->setCurrentIndex(static_cast<int>(former.login));
        m_login->setAccessibleName(Tr::tr("Login"));
        m_form->addRow(Tr::tr("Login"), m_login);
        m_issuer = addLine(Tr::tr("Identity provider"), former.issuer,
                           "https://login.example.com/realms/plant");
        m_user = addLine(Tr::tr("User"), former.user);
        m_header = addLine(Tr::tr("Header"), former.keyHeader);
        m_secret = addLine(Tr::tr("Password"), {},
                           former.needsSecret() ? Tr::tr("Empty: as before")
                                                : Tr::tr("Kept in the system's key store"));
        m_secret->setEchoMode(QLineEdit::Password);
        m_scope = addLine(Tr::tr("Scope"), former.scope, Tr::tr("Optional"));
        m_others = addLine(Tr::tr("Registries"), former.otherAddresses.join(' '),
                           Tr::tr("Optional: registries and discovery, with spaces between"));
        m_caFile =
            addLine(Tr::tr("Own CA"), former.caFile, Tr::tr("Optional: the certificate's file"));
        connect(m_caFile->addAction(iconNamed("open"), QLineEdit::TrailingPosition),
                &QAction::triggered, this, [this] {
                    if (const QString path = askForFile(this, Tr::tr("Own CA")); !path.isEmpty())
                        m_caFile->setText(path);
                });
        if (!former.trustedOrigins.isEmpty())
            m_trusted = addLine(Tr::tr("May lead on to"), former.trustedOrigins.join(' '));
        m_form->addRow(m_problem);
        m_problem->hide();
        layOutDialog(*this, {}, content, dialogButtons(this, Tr::tr("Connect")));
        connect(m_login, &QComboBox::currentIndexChanged, this, &ConnectionDialog::showLogin);
        showLogin();
    }

    void accept() override
    {
        const Result<server::Connection> checked = typed().checked();
        if (const Result<> stored =
                checked ? server::storeConnection(m_former.name, *checked) : checked.failure();
            !stored) {
            m_problem->setMessage(Tone::Error, stored.failure().message());
            m_problem->show();
            return;
        }
        saved = *checked;
        if (checked->needsSecret() && !m_secret->text().isEmpty()) {
            forgetSecret(m_former);
            if (!keepSecret(*checked, m_secret->text()))
                showInformation(this, Tr::tr("The system has no key store that Nacre can use."),
                                Tr::tr("Nacre asks for the secret again after each start."));
        }
        QDialog::accept();
    }

    std::optional<server::Connection> saved;

private:
    server::LoginKind login() const
    {
        return static_cast<server::LoginKind>(m_login->currentIndex());
    }

    QLineEdit* addLine(const QString& label, const QString& text, const QString& hint = {})
    {
        auto* line = new QLineEdit(text);
        line->setAccessibleName(label);
        line->setPlaceholderText(hint);
        m_form->addRow(label, line);
        return line;
    }

    void showLogin()
    {
        using enum server::LoginKind;
        const bool usesTokens = login() == Client || login() == Browser;
        for (const auto& [line, isUsed] : {std::pair(m_issuer, usesTokens),
                                           {m_scope, usesTokens},
                                           {m_user, usesTokens || login() == Basic},
                                           {m_header, login() == ApiKey},
                                           {m_secret, typed().needsSecret()}})
            m_form->setRowVisible(line, isUsed);
        for (const auto& [line, label] :
             {std::pair(m_user, usesTokens ? Tr::tr("Client id") : Tr::tr("User")),
              {m_secret, secretLabelOf(login())}}) {
            qobject_cast<QLabel*>(m_form->labelForField(line))->setText(label);
            line->setAccessibleName(label);
        }
        m_form->parentWidget()->adjustSize();
        layout()->activate();
        resizeInText(*this, 90);
    }

    server::Connection typed() const
    {
        const auto wordsIn = [](const QLineEdit* line) {
            return line ? line->text().split(' ', Qt::SkipEmptyParts) : QStringList();
        };
        return {m_name->text().simplified(),
                m_address->text(),
                wordsIn(m_others),
                m_caFile->text(),
                login(),
                m_user->text().trimmed(),
                m_header->text().trimmed(),
                m_issuer->text(),
                m_scope->text().simplified(),
                wordsIn(m_trusted)};
    }

    server::Connection m_former;
    QFormLayout* m_form;
    QComboBox* m_login = new QComboBox;
    Banner* m_problem = new Banner(Tone::Error, {});
    QLineEdit* m_address;
    QLineEdit* m_name;
    QLineEdit* m_issuer;
    QLineEdit* m_user;
    QLineEdit* m_header;
    QLineEdit* m_secret;
    QLineEdit* m_scope;
    QLineEdit* m_others;
    QLineEdit* m_caFile;
    QLineEdit* m_trusted = nullptr;
};

} // namespace

std::optional<server::Connection> editConnection(QWidget* parent, const server::Connection& former)
{
    ConnectionDialog dialog(parent, former);
    dialog.exec();
    return dialog.saved;
}

} // namespace nacre
