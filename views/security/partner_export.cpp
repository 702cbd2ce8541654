#include "model/access/roles.h"
#include "model/access/sharing.h"
#include "model/access_rules/rules_part.h"
#include "model/base/tr.h"
#include "model/editing/summary.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"
#include "model/partner/extraction.h"
#include "model/partner/leak_search.h"
#include "model/partner/share.h"
#include "views/extension/file_jobs.h"
#include "views/security/key_dialogs.h"
#include "views/security/protected_saving.h"
#include "views/tree/tick_tree.h"
#include "views/widgets/background.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"
#include "views/window/saving.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

namespace nacre {
namespace {

QString whatLeaves(const Extraction& extraction)
{
    constexpr qsizetype mostListed = 200;
    const Snapshot& snapshot = extraction.snapshot;
    QStringList lines;
    for (const Notice& each : extraction.notices.mid(0, mostListed))
        lines.append((isLeak(each) ? "⚠ " : "") + each.message + '\n');
    const auto add = [&](const QString& heading, const QStringList& names) {
        lines.append(heading.arg(names.size()));
        if (!names.isEmpty())
            lines.append(bulletList(names, mostListed));
        lines.append(QString());
    };
    const auto titlesIn = [&](Attr list) {
        QStringList titles;
        std::ranges::transform(snapshot.environment.list(list), std::back_inserter(titles),
                               titleOf);
        return titles;
    };
    QStringList files;
    for (const Attachment& each : snapshot.package.parts)
        files.append(fileNameOf(each.part.name));
    add(Tr::tr("Shells: %1"), titlesIn(Attr::AssetAdministrationShells));
    QStringList assetIds;
    forEachNode(snapshot.environment, [&](const Path&, const Node& node) {
        if (node.is(Class::SpecificAssetId))
            assetIds.append(node.text(Attr::Name) + ": " + node.text(Attr::Value));
    });
    if (!assetIds.isEmpty())
        add(Tr::tr("Specific asset ids: %1"), assetIds);
    add(Tr::tr("Submodels: %1"), titlesIn(Attr::Submodels));
    lines.append(Tr::tr("Elements: %1").arg(summaryOf(snapshot).elements) + '\n');
    add(Tr::tr("Attachments: %1"), files);
    add(Tr::tr("Concepts: %1"), titlesIn(Attr::ConceptDescriptions));
    return lines.join('\n');
}

bool confirmLeaks(QWidget* parent, const Extraction& extraction)
{
    QStringList leaks;
    for (const Notice& each : extraction.notices) {
        if (isLeak(each))
            leaks.append(each.message);
    }
    return leaks.isEmpty()
           || confirm(parent, Tr::tr("The export holds values of things that you have not ticked."),
                      bulletList(leaks), Tr::tr("Export Anyway"));
}

class PartnerDialog final : public QDialog
{
public:
    explicit PartnerDialog(OpenDocument& open)
        : QDialog(open.widget()),
          m_open(open),
          m_source(open.document().snapshot()),
          m_tree(new TickTree(m_source.environment))
    {
        setWindowTitle(Tr::tr("Export for a Partner"));
        m_preview->setReadOnly(true);
        m_preview->setAccessibleName(Tr::tr("What will leave"));
        m_languages->setAccessibleName(Tr::tr("Languages"));
        m_languages->setFlow(QListView::LeftToRight);
        m_languages->setWrapping(true);
        m_languages->setSpacing(2);
        m_languages->setFixedHeight(fontMetrics().height() * 3);
        m_languages->addItems(languagesOfAllTexts(m_source.environment));

        auto* grid = new QGridLayout(this);
        QLabel* heading = plainLabel(Tr::tr("Tick what the partner may see"));
        heading->setWordWrap(false);
        grid->addLayout(rowOf({heading, nullptr, m_role}), 0, 0);
        grid->addWidget(m_tree, 1, 0);
        grid->addWidget(plainLabel(Tr::tr("Languages")), 2, 0);
        grid->addWidget(m_languages, 3, 0);
        grid->addWidget(plainLabel(Tr::tr("What will leave")), 0, 1);
        grid->addWidget(m_preview, 1, 1, 3, 1);
        grid->addLayout(
            rowOf({textButton("open", Tr::tr("Load a Profile…"), [this] { loadProfile(); }),
                   textButton("save", Tr::tr("Save as a Profile…"), [this] { saveProfile(); }),
                   nullptr, m_addsRules, m_signs, m_encrypts, m_buttons}),
            4, 0, 1, 2);
        grid->setColumnStretch(0, 3);
        grid->setColumnStretch(1, 2);
        resizeInText(*this, 170, 36);

        connect(m_tree, &TickTree::tickedChanged, this, &PartnerDialog::keepWithinRole);
        connect(m_tree, &TickTree::tickedChanged, this, &PartnerDialog::showPreview);
        connect(m_languages, &QListWidget::itemChanged, this, &PartnerDialog::showPreview);
        offerRoles();
        apply({});
    }

    /// The selection is kept until the file is written, whatever is cancelled on the way.
    void accept() override
    {
        Protection protection;
        if (m_signs->isChecked() && !(protection.signing = askForSigning(this)))
            return;
        if (m_encrypts->isChecked()) {
            protection.recipients = askForRecipients(this, {}).value_or(QList<Certificate>());
            if (protection.recipients.isEmpty())
                return;
        }
        const Extraction extraction =
            runJob(this, Tr::tr("Preparing the export"),
                   [work = extractor()](const Progress&) { return work(); });
        if (!confirmLeaks(this, extraction))
            return;
        SaveJob job{extraction.snapshot,
                    askForPackageTarget(m_open, baseNameOf(m_open.document()) + "-partner",
                                        m_encrypts->isChecked()),
                    &aasxFormat, true};
        if (const Result<> isOther = requireOtherFile(m_open.document().origin().path, job.path);
            !isOther) {
            showFailure(this, Tr::tr("Nothing was exported."), isOther.failure());
            return;
        }
        protect(m_open, job, protection);
        if (runSaveJob(m_open, job))
            QDialog::accept();
    }

private:
    void offerRoles()
    {
        const Result<access::RuleFile> file = access::rulesIn(m_source.package);
        m_rules = file ? file->rules : access::RuleSet();
        m_role->setAccessibleName(Tr::tr("Role"));
        m_role->addItem(Tr::tr("Without regard to the access rules"));
        for (const access::Role& role : access::rolesIn(m_rules))
            m_role->addItem(Tr::tr("By the access rules: %1").arg(oneLine(role.title(), 40)));
        m_role->setVisible(!m_rules.rules.isEmpty());
        m_addsRules->setVisible(!m_rules.rules.isEmpty());
        connect(m_role, &QComboBox::activated, this, [this] {
            const std::optional<access::Permissions> permissions = permissionsOfRole();
            m_tree->setTickedPaths(permissions ? permissions->readablePaths()
                                               : shareOf(m_source.environment, {}).paths);
        });
        connect(m_addsRules, &QCheckBox::toggled, this, &PartnerDialog::showPreview);
    }

    std::optional<access::Permissions> permissionsOfRole() const
    {
        if (m_role->currentIndex() < 1)
            return std::nullopt;
        const access::Role role = access::rolesIn(m_rules).value(m_role->currentIndex() - 1);
        return access::Permissions(m_rules, m_source.environment, role.subject());
    }

    /// A role is a limit: the user may untick more, but cannot add what it may not read.
    void keepWithinRole()
    {
        const std::optional<access::Permissions> permissions = permissionsOfRole();
        const QSet<Path> allowed =
            permissions ? m_tree->ticked() & permissions->readablePaths() : m_tree->ticked();
        if (allowed.size() < m_tree->ticked().size())
            m_tree->setTickedPaths(allowed);
    }

    QStringList tickedLanguages() const
    {
        QStringList tags;
        for (int row = 0; row < m_languages->count(); ++row) {
            if (m_languages->item(row)->checkState() == Qt::Checked)
                tags.append(m_languages->item(row)->text());
        }
        return tags;
    }

    /// Empty for all of them, which includes texts that name no language.
    QStringList languageFilter() const
    {
        return tickedLanguages().size() == m_languages->count() ? QStringList() : tickedLanguages();
    }

    std::function<Extraction()> extractor() const
    {
        return [source = m_source, paths = m_tree->ticked(), languages = languageFilter(),
                permissions = permissionsOfRole(), rules = m_rules,
                addsRules = m_addsRules->isChecked()] {
            Extraction extraction =
                extract(permissions ? access::withBareHolders(source, *permissions) : source, paths,
                        languages);
            if (permissions)
                extraction.notices += permissions->notices();
            if (addsRules)
                access::addRules(extraction, source, rules);
            return extraction;
        };
    }

    bool isChoiceComplete() const
    {
        return !m_tree->ticked().isEmpty()
               && (m_languages->count() == 0 || !tickedLanguages().isEmpty());
    }

    void showPreview()
    {
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(isChoiceComplete());
        computeFor(
            this, [work = extractor()] { return whatLeaves(work()); },
            [this](const QString& text) {
                m_preview->setPlainText(isChoiceComplete()
                                            ? text
                                            : Tr::tr("Tick something, and at least one language."));
            });
    }

    void apply(const ExtractionProfile& profile)
    {
        for (int row = 0; row < m_languages->count(); ++row) {
            QListWidgetItem* item = m_languages->item(row);
            const bool goes = profile.languages.isEmpty()
                              || profile.languages.contains(item->text(), Qt::CaseInsensitive);
            const QSignalBlocker quiet(m_languages);
            item->setCheckState(goes ? Qt::Checked : Qt::Unchecked);
        }
        const Share share = shareOf(m_source.environment, profile);
        m_tree->setTickedPaths(share.paths);
        if (const QStringList unmatched = share.unmatchedExcludes + share.unmatchedIncludes;
            !unmatched.isEmpty())
            showInformation(this,
                            Tr::tr("The profile names things that this document lacks. Check the "
                                   "ticks, in case they were renamed."),
                            bulletList(unmatched));
    }

    static QString profileFilter() { return Tr::tr("Export profiles") + " (*.json)"; }

    void loadProfile()
    {
        const QString path = askForFile(this, Tr::tr("Load a Profile"), profileFilter());
        if (const auto profile = runOpening(
                this, path, [&](const Progress&) { return ExtractionProfile::load(path); }))
            apply(*profile);
    }

    void saveProfile()
    {
        if (!isChoiceComplete()) {
            showInformation(this, Tr::tr("Tick something, and at least one language."), {});
            return;
        }
        const QString path = askForTarget(this, Tr::tr("Save as a Profile"), "partner.profile.json",
                                          {profileFilter()});
        ExtractionProfile profile = profileOf(m_source.environment, m_tree->ticked());
        profile.languages = languageFilter();
        runWriting(this, path, [&](const Progress&) { return profile.save(path); });
    }

    OpenDocument& m_open;
    Snapshot m_source;
    access::RuleSet m_rules;
    TickTree* m_tree;
    QComboBox* m_role = new QComboBox;
    QCheckBox* m_addsRules = new QCheckBox(Tr::tr("With the access &rules"));
    QListWidget* m_languages = new QListWidget;
    QPlainTextEdit* m_preview = new QPlainTextEdit;
    QCheckBox* m_signs = new QCheckBox(Tr::tr("&Sign"));
    QCheckBox* m_encrypts = new QCheckBox(Tr::tr("E&ncrypt"));
    QDialogButtonBox* m_buttons = dialogButtons(this, Tr::tr("Export…"));
};

} // namespace

void installPartnerExport(MainWindow& window)
{
    window.commands().add({"export.partner", Tr::tr("Export for a &Partner…"), Menu::Export, 10},
                          [](OpenDocument& open) { PartnerDialog(open).exec(); });
}

} // namespace nacre
