#include "views/product/shell_page.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/product/documents.h"
#include "model/product/names.h"
#include "views/editors/tab_order.h"
#include "views/pages/overviews.h"
#include "views/product/fact_grid.h"
#include "views/product/label_view.h"
#include "views/product/paper.h"
#include "views/product/product_page.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QGridLayout>
#include <QToolButton>

namespace nacre {
namespace {

/// The tree and the shelf have the rest.
constexpr qsizetype mostSubmodelsListed = 30;
constexpr qsizetype mostDocumentsListed = 4;

struct Link {
    Path target;
    QString title;
    QString summary;

    bool operator==(const Link&) const = default;
};

/// Rows of a button and a line of text, under a heading.
class LinkList : public QWidget
{
public:
    LinkList(const QString& heading, QString icon, std::function<void(const Path&)> follow)
        : m_icon(std::move(icon)), m_follow(std::move(follow)), m_grid(new QGridLayout)
    {
        QLabel* title = plainLabel(heading);
        makeHeading(title);
        columnOf({title}, this)->addLayout(m_grid);
        m_grid->setVerticalSpacing(0);
        m_grid->setColumnStretch(1, 1);
    }

    void setLinks(const QList<Link>& links)
    {
        if (std::exchange(m_links, links) == links)
            return;
        while (const std::unique_ptr<QLayoutItem> item{m_grid->takeAt(0)})
            retire(item->widget());
        for (int row = 0; row < links.size(); ++row) {
            const Link& link = links[row];
            QToolButton* button = textButton(m_icon, plainMenuText(oneLine(link.title, 44)),
                                             [this, target = link.target] { m_follow(target); });
            button->setToolTip(plainToolTip(link.title));
            auto* summary = new ElidedLabel(oneLine(link.summary));
            summary->setForegroundRole(QPalette::PlaceholderText);
            m_grid->addWidget(button, row, 0, Qt::AlignLeft);
            m_grid->addWidget(summary, row, 1);
        }
        mendTabOrder(this);
    }

private:
    QString m_icon;
    std::function<void(const Path&)> m_follow;
    QGridLayout* m_grid;
    QList<Link> m_links;
};

struct Glance {
    std::optional<Part> picture;
    std::optional<Part> logo;
    Result<product::Label> label;
    product::Sheet facts = {};
    product::Sheet ratings = {};
    QList<Link> documents = {};
    QList<Link> submodels = {};
};

QList<Link> documentLinks(const product::Source& source, const product::Product& product)
{
    QList<Link> links;
    QSet<QString> titles;
    for (const product::Element& submodel : product.submodelsOf(product::Kind::Documents)) {
        for (const product::ProductDocument& each : product::documentsOf(source, submodel)) {
            if (each.files.isEmpty() || titles.contains(each.title))
                continue;
            titles.insert(each.title);
            links.append({each.files.first().path, each.title, each.className});
            if (links.size() == mostDocumentsListed)
                return links;
        }
    }
    return links;
}

Glance glanceAt(const product::Source& source, const Path& shell)
{
    const product::Product product = product::Product::of(source, shell);
    Glance glance{product.picture(source), source.partOf(product.fact("logo")),
                  product::Label::of(source, product)};
    glance.facts = titleRow(product.fact("fact/manufacturer"), "fact/manufacturer", false)
                   + titleRow(product.fact("fact/designation"), "fact/designation", true)
                   + product.mainFacts(source);
    glance.ratings = product::keyRatingsOf(product.technicalProperties(source));
    glance.documents = documentLinks(source, product);
    for (const product::Element& each : product.submodels.mid(0, mostSubmodelsListed)) {
        const QString name = product::nameOf(each.node, source.resolver, source.display.language);
        glance.submodels.append({each.path, name.isEmpty() ? titleOf(each.node) : name,
                                 product::summaryOf(source, each)});
    }
    return glance;
}

class ShellPage : public QWidget
{
public:
    ShellPage(OpenDocument& open, const Path& shell)
        : m_card(new Card),
          m_picture(new PartPicture({220, 200}, Tr::tr("Picture of the product"))),
          m_logo(new PartPicture({140, 44}, Tr::tr("Logo"))),
          m_facts(new FactGrid(open)),
          m_label(new LabelView(open, shell)),
          m_documents(new LinkList(Tr::tr("Documents"), "kinds/File",
                                   [&open](const Path& file) { open.reveal(Path(file)); })),
          m_submodels(new LinkList(Tr::tr("Submodels"), "kinds/Submodel",
                                   [&open](const Path& target) { open.reveal(Path(target)); }))
    {
        layOutCard();
        QLabel* identifiers = plainLabel(Tr::tr("Identifiers"));
        makeHeading(identifiers);
        QVBoxLayout* column = columnOf({m_card, m_documents, m_submodels}, this);
        column->setSpacing(10);
        column->addLayout(rowOf({addButtonFor(open, shell),
                                 textButton("export", Tr::tr("Export a data sheet…"),
                                            [&open, shell] { exportDataSheet(open, shell); }),
                                 nullptr}));
        column->addWidget(identifiers);
        m_card->hide();
        m_documents->hide();
        followProduct(
            this, open, {},
            [shell](const product::Source& source) { return glanceAt(source, shell); },
            [this](const Glance& glance) { showGlance(glance); });
    }

private:
    void layOutCard()
    {
        QHBoxLayout* row = rowOf({m_picture}, m_card);
        row->setAlignment(m_picture, Qt::AlignTop);
        row->setContentsMargins(16, 14, 16, 14);
        row->setSpacing(18);
        row->addLayout(columnOf({m_facts, nullptr}), 1);
        QVBoxLayout* signs = columnOf({m_logo, m_label, nullptr});
        signs->setSpacing(12);
        signs->setAlignment(m_logo, Qt::AlignRight);
        signs->setAlignment(m_label, Qt::AlignRight);
        row->addLayout(signs);
    }

    void showGlance(const Glance& glance)
    {
        const product::Sheet rows = glance.facts + glance.ratings;
        m_picture->setPart(glance.picture);
        m_logo->setPart(glance.logo);
        m_label->setLabel(glance.label);
        m_facts->setRows(rows);
        m_card->setHidden(rows.isEmpty() && !glance.picture);
        m_documents->setLinks(glance.documents);
        m_documents->setHidden(glance.documents.isEmpty());
        m_submodels->setLinks(glance.submodels);
    }

    Card* m_card;
    PartPicture* m_picture;
    PartPicture* m_logo;
    FactGrid* m_facts;
    LabelView* m_label;
    LinkList* m_documents;
    LinkList* m_submodels;
};

} // namespace

QWidget* makeShellPage(OpenDocument& open, const Path& shell)
{
    return new ShellPage(open, shell);
}

} // namespace nacre
