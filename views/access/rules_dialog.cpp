#include "views/access/rules_dialog.h"

#include "model/access/rule_check.h"
#include "model/access/rule_files.h"
#include "model/access/starting_sets.h"
#include "model/access_rules/rules_part.h"
#include "model/partner/extraction.h"
#include "views/access/role_mapping.h"
#include "views/access/role_matrix.h"
#include "views/extension/file_jobs.h"
#include "views/extension/open_document.h"
#include "views/widgets/banner.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QInputDialog>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QTabWidget>
#include <QTextBlock>
#include <QTimer>

namespace nacre {
namespace {

using access::RuleSet;

QStringList messagesOf(const QList<Notice>& notices)
{
    QStringList lines;
    for (const Notice& each : notices)
        lines.append(each.message);
    return lines;
}

/// The text is the state, and the matrix follows it whenever it can be read.
class RulesDialog final : public QDialog
{
public:
    explicit RulesDialog(OpenDocument& open)
        : QDialog(open.widget()), m_open(open), m_matrix(new RoleMatrix(open.environment()))
    {
        setWindowTitle(Tr::tr("Access Rules"));
        m_text->setAccessibleName(Tr::tr("Rules as text"));
        m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        m_text->setTabChangesFocus(true);
        m_findings->setAccessibleName(Tr::tr("Problems"));
        m_findings->setFixedHeight(fontMetrics().height() * 5);
        m_findings->setWordWrap(true);
        m_tabs->addTab(matrixPage(), Tr::tr("&Roles"));
        m_tabs->addTab(textPage(), Tr::tr("&Text"));
        auto* column = new QVBoxLayout(this);
        column->addWidget(m_tabs, 1);
        column->addWidget(m_refusal);
        column->addWidget(m_findings);
        column->addLayout(rowOf({startButton(), exportButton(), nullptr, m_buttons}));
        resizeInText(*this, 190, 40);

        m_typing.setSingleShot(true);
        m_typing.setInterval(300);
        connect(&m_typing, &QTimer::timeout, this, &RulesDialog::readText);
        connect(m_text, &QPlainTextEdit::textChanged, &m_typing, qOverload<>(&QTimer::start));
        connect(m_tabs, &QTabWidget::currentChanged, this, &RulesDialog::readText);
        connect(m_findings, &QListWidget::itemActivated, this, &RulesDialog::showInText);
        connect(m_findings, &QListWidget::itemClicked, this, &RulesDialog::showInText);
        connect(
            m_matrix, &RoleMatrix::toggled, this,
            [this](const access::Role& role, const Path& path, access::Right right, bool isGiven) {
                take(access::withRight(m_rules, m_open.environment(), role, path, right, isGiven));
            });
        showStoredRules();
    }

    void accept() override
    {
        if (!readText())
            return;
        m_open.document().perform(Tr::tr("Change the access rules"), [this](Transaction& change) {
            access::setRules(change, m_rules);
        });
        QDialog::accept();
    }

    void reject() override
    {
        if (m_text->toPlainText() == m_storedText
            || confirm(this, Tr::tr("Discard your changes to the rules?"), {}, Tr::tr("Discard")))
            QDialog::reject();
    }

private:
    QWidget* matrixPage()
    {
        auto* page = new QWidget;
        auto* column = new QVBoxLayout(page);
        column->addWidget(quietLabel(
            Tr::tr("Whatever is not ticked is denied. A tick holds for all that the row contains, "
                   "and every role may do what everyone may.")));
        column->addWidget(m_matrix, 1);
        column->addLayout(rowOf(
            {textButton("add", Tr::tr("Add a Role…"), [this] { addRole(); }),
             textButton("rename", Tr::tr("Map the Roles…"), [this] { mapRoles(); }),
             textButton("delete", Tr::tr("Remove a Role…"), [this] { removeRole(); }), nullptr}));
        return page;
    }

    /// Messages name rules by their number, which the text itself does not show.
    QWidget* textPage()
    {
        auto* page = new QWidget;
        QLabel* place = quietLabel();
        columnOf({m_text, place}, page);
        connect(m_text, &QPlainTextEdit::cursorPositionChanged, place, [this, place] {
            const QTextCursor cursor = m_text->textCursor();
            const int lineEnd = cursor.block().position() + cursor.block().length();
            const qsizetype rule = m_text->toPlainText().left(lineEnd).count("ACCESSRULE:");
            const QString line = Tr::tr("Line %1").arg(cursor.blockNumber() + 1);
            place->setText(rule == 0 ? line : Tr::tr("%1, rule %2").arg(line).arg(rule));
        });
        return page;
    }

    QWidget* startButton()
    {
        QToolButton* button = textButton("import", Tr::tr("Add Rules"), [] {});
        auto* menu = new QMenu(button);
        menu->addAction(Tr::tr("From a File…"), this, [this] { importRules(); });
        menu->addAction(Tr::tr("For the Battery Passport"), this,
                        [this] { addSet(access::batteryPassportRules(m_open.environment())); });
        menu->addAction(Tr::tr("From the Rules of Metamodel 1 or 2"), this,
                        [this] { addSet(access::rulesOfOldShells(m_open.environment())); });
        button->setMenu(menu);
        button->setPopupMode(QToolButton::InstantPopup);
        return button;
    }

    QWidget* exportButton()
    {
        QToolButton* button = textButton("export", Tr::tr("Export for a Server"), [] {});
        auto* menu = new QMenu(button);
        menu->addAction(Tr::tr("As They Are Written…"), this, [this] { exportRules(false); });
        menu->addAction(Tr::tr("For BaSyx Go…"), this, [this] { exportRules(true); });
        button->setMenu(menu);
        button->setPopupMode(QToolButton::InstantPopup);
        return button;
    }

    /// Rules that cannot be read are shown as they are, so that they can be mended.
    void showStoredRules()
    {
        const Package& package = m_open.document().package();
        if (const Result<access::RuleFile> file = access::rulesIn(package))
            m_text->setPlainText(access::toText(file->rules));
        else if (const Result<QByteArray> bytes = access::rulesPartOf(package)->part.content.read())
            m_text->setPlainText(*bytes);
        else
            m_text->setPlainText(bytes.failure().message());
        m_storedText = m_text->toPlainText();
        if (!readText())
            m_tabs->setCurrentIndex(1);
    }

    /// Unlike toPlainText(), this keeps the no-break spaces that an id may have.
    QByteArray typedText() const
    {
        return m_text->document()->toRawText().replace(QChar::ParagraphSeparator, '\n').toUtf8();
    }

    bool readText()
    {
        m_typing.stop();
        m_refusal->hide();
        m_findings->clear();
        const Result<access::RuleFile> file = access::readRules(typedText());
        m_tabs->widget(0)->setEnabled(static_cast<bool>(file));
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(static_cast<bool>(file));
        if (file) {
            m_rules = file->rules;
            m_matrix->setRules(m_rules);
            for (const access::RuleFinding& each :
                 access::checkRules(m_rules, m_open.environment()))
                addFinding(each.isError, {each.message, file->placeOf(each.offset)});
        } else {
            addFinding(true, file.failure());
        }
        m_findings->setVisible(m_findings->count() > 0);
        return static_cast<bool>(file);
    }

    void addFinding(bool isError, const Failure& finding)
    {
        auto* item = new QListWidgetItem(iconNamed(isError ? "error" : "warning"),
                                         oneLine(finding.message()), m_findings);
        item->setData(Qt::UserRole, finding.place);
    }

    void showInText(const QListWidgetItem* finding)
    {
        static const QRegularExpression numbers(R"((\d+)\D+(\d+))");
        const auto place = numbers.match(finding->data(Qt::UserRole).toString());
        const QTextBlock line =
            m_text->document()->findBlockByNumber(place.captured(1).toInt() - 1);
        if (!line.isValid())
            return;
        QTextCursor cursor(line);
        cursor.setPosition(line.position() + std::clamp(place.captured(2).toInt(), 1, line.length())
                           - 1);
        m_text->setTextCursor(cursor);
        const QSignalBlocker quiet(m_tabs);
        m_tabs->setCurrentIndex(1);
        m_text->setFocus();
    }

    bool take(const Result<RuleSet>& rules)
    {
        if (!rules) {
            m_refusal->setMessage(Tone::Warning, rules.failure().message());
            m_refusal->show();
            return false;
        }
        m_text->setPlainText(access::toText(*rules));
        return readText();
    }

    void addRole()
    {
        const QString name = QInputDialog::getText(this, Tr::tr("Add a Role"), Tr::tr("Name"));
        if (!name.isEmpty())
            take(access::withRole(m_rules, name));
    }

    void mapRoles()
    {
        if (const std::optional<RuleSet> own = askForOwnNames(this, m_rules))
            take(*own);
    }

    void removeRole()
    {
        const QList<access::Role> roles = access::rolesIn(m_rules);
        QMenu* menu = passingMenu(this);
        for (const access::Role& role : roles)
            menu->addAction(plainMenuText(oneLine(role.title())), this,
                            [this, role] { take(access::withoutRole(m_rules, role)); });
        menu->popup(QCursor::pos());
    }

    static QStringList ruleFilters()
    {
        return {Tr::tr("Rules as JSON") + " (*.json)", Tr::tr("Rules as text") + " (*.txt)"};
    }

    void importRules()
    {
        if (!readText())
            return;
        const QString path = askForFile(this, Tr::tr("Access Rules"),
                                        Tr::tr("Access Rules") + " (*.json *.txt *.bnf *.aasx)");
        const auto file =
            runOpening(this, path, [&](const Progress&) { return access::loadRules(path); });
        if (const auto own = file ? askForOwnNames(this, file->rules) : std::nullopt)
            take(access::joined(m_rules, *own));
    }

    void addSet(const Result<access::StartingSet>& set)
    {
        if (readText() && take(set ? access::joined(m_rules, set->rules) : set.failure())
            && !set->notices.isEmpty())
            showInformation(this, Tr::tr("Please check the new rules."),
                            bulletList(messagesOf(set->notices)));
    }

    void exportRules(bool isForBasyx)
    {
        if (!readText())
            return;
        const QString path =
            askForTarget(this, Tr::tr("Access Rules"), "access-rules.json", ruleFilters());
        const QString source = m_open.document().origin().path;
        const Result<RuleSet> rules = isForBasyx ? access::forBasyx(m_rules) : Result(m_rules);
        const auto notices = runWriting(this, path, [&](const Progress&) {
            const Result<> isReady = rules ? requireOtherFile(source, path) : rules.failure();
            return isReady ? access::saveRules(*rules, path) : isReady.failure();
        });
        if (notices && !notices->isEmpty())
            showInformation(this, Tr::tr("The rules were exported."),
                            bulletList(messagesOf(*notices)));
    }

    OpenDocument& m_open;
    RuleSet m_rules; ///< What the text said when it could last be read.
    QString m_storedText;
    QTimer m_typing;
    RoleMatrix* m_matrix;
    QTabWidget* m_tabs = new QTabWidget;
    QPlainTextEdit* m_text = new QPlainTextEdit;
    QListWidget* m_findings = new QListWidget;
    Banner* m_refusal = new Banner(Tone::Warning, {});
    QDialogButtonBox* m_buttons = dialogButtons(this, Tr::tr("Apply"));
};

} // namespace

void editAccessRules(OpenDocument& open)
{
    RulesDialog(open).exec();
}

} // namespace nacre
