#include "views/product/shell_page.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/product/documents.h"
#include "model/product/names.h"
#include "views/authoring/document_drops.h"
#include "views/editors/tab_order.h"
#include "views/pages/overviews.h"
#include "views/product/fact_grid.h"
#include "views/product/label_view.h"
#include "views/product/paper.h"
#include "views/product/picture_spot.h"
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
    LinkList(OpenDocument& open, const QString& heading, QString icon)
        : m_open(open), m_icon(std::move(icon)), m_grid(new QGridLayout)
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
            QToolButton* button =
                textButton(m_icon, plainMenuText(oneLine(link.title, 44)),
                           [this, target = link.target] { m_open.reveal(Path(target)); });
            button->setToolTip(plainToolTip(link.title));
            auto* summary = new ElidedLabel(oneLine(link.summary));
            summary->setForegroundRole(QPalette::PlaceholderText);
            m_grid->addWidget(button, row, 0, Qt::AlignLeft);
            m_grid->addWidget(summary, row, 1);
        }
        mendTabOrder(this);
    }

private:
    OpenDocument& m_open;
    QString m_icon;
    QGridLayout* m_grid;
    QList<Link> m_links;
};

struct Glance {
    std::optional<Part> picture;
    std::optional<Part> logo;
    Result<product::Label> label;
    product::Sheet titles = {};
    product::Sheet facts = {};
    QList<Link> documents = {};
    QList<Link> submodels = {};
};

QList<Link> documentLinks(const product::Source& source, const product::Product& product)
{
    QList<Link> links;
    QSet<QString> titles;
    for (const product::Element& submodel : product.submodelsOf(product::Kind::Documents)) {
        for (const product::ProductDocument& each : product::documentsOf(source, submodel)) {
            const auto isUnset = [](const product::Element& file) {
                return file.node.is(Class::File) && !product::isFilled(file.node);
            };
            if (std::ranges::all_of(each.files, isUnset) || titles.contains(each.title))
                continue;
            titles.insert(each.title);
            links.append({each.files.first().path, each.title, each.className});
        }
    }
    // Most people look for the data sheet.
    const QString specification = product::Term::named("vdi2770/02-01").label();
    std::ranges::stable_partition(links,
                                  [&](const Link& link) { return link.summary == specification; });
    return links.mid(0, mostDocumentsListed);
}

Glance glanceAt(const product::Source& source, const Path& shell)
{
    const product::Product product = product::Product::of(source, shell);
    Glance glance{product.picture(source), source.partOf(product.fact("logo")),
                  product::Label::of(source, product)};
    glance.titles = titleRow(product.fact("fact/manufacturer"), "fact/manufacturer", false)
                    + titleRow(product.fact("fact/designation"), "fact/designation", true);
    glance.facts =
        product.mainFacts(source) + product::keyRatingsOf(product.technicalProperties(source));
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
          m_grid(new QGridLayout(m_card)),
          m_picture(new PictureSpot(open, {180, 170}, Tr::tr("Picture of the product"),
                                    PictureSpot::into(shell))),
          m_logo(
              new PictureSpot(open, {140, 44}, Tr::tr("Logo"), PictureSpot::asLogoOf(open, shell))),
          m_titles(new FactGrid(open)),
          m_facts(new FactGrid(open)),
          m_label(new LabelView(open, shell)),
          m_documents(new LinkList(open, Tr::tr("Documents"), "kinds/File")),
          m_submodels(new LinkList(open, Tr::tr("Submodels"), "kinds/Submodel"))
    {
        layOutCard();
        QLabel* identifiers = plainLabel(Tr::tr("Identifiers"));
        makeHeading(identifiers);
        QVBoxLayout* column = columnOf({m_card, m_documents, m_submodels}, this);
        column->setSpacing(10);
        column->addLayout(rowOf({addButtonFor(open, shell),
                                 textButton("attach", Tr::tr("Add documents…"),
                                            [&open, shell] { askForDocuments(open, shell); }),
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
        m_grid->setContentsMargins(16, 14, 16, 14);
        m_grid->setHorizontalSpacing(18);
        m_grid->setColumnStretch(1, 1);
        m_grid->setRowStretch(1, 1);
        m_grid->addWidget(m_titles, 0, 1);
        m_grid->addWidget(m_logo, 0, 2, Qt::AlignTop | Qt::AlignRight);
        QVBoxLayout* pictures = columnOf({m_picture, nullptr});
        m_grid->addLayout(pictures, 0, 0, 2, 1);
        placeLabel(false);
    }

    /// Beside a long list of facts there is room below the picture, and the facts need the width.
    void placeLabel(bool isBelowPicture)
    {
        m_grid->removeWidget(m_label);
        m_grid->removeWidget(m_facts);
        if (isBelowPicture)
            m_grid->addWidget(m_label, 2, 0, Qt::AlignBottom | Qt::AlignHCenter);
        else
            m_grid->addWidget(m_label, 1, 2, Qt::AlignBottom | Qt::AlignRight);
        m_grid->addWidget(m_facts, 1, 1, isBelowPicture && !m_label->isHidden() ? 2 : 1,
                          isBelowPicture ? 2 : 1);
    }

    void showGlance(const Glance& glance)
    {
        m_picture->setPart(glance.picture);
        m_logo->setPart(glance.logo);
        m_logo->setVisible(glance.logo.has_value());
        m_label->setLabel(glance.label);
        placeLabel(glance.facts.size() > 5);
        m_titles->setRows(glance.titles);
        m_facts->setRows(glance.facts);
        m_card->show();
        m_documents->setLinks(glance.documents);
        m_documents->setHidden(glance.documents.isEmpty());
        m_submodels->setLinks(glance.submodels);
    }

    Card* m_card;
    QGridLayout* m_grid;
    PictureSpot* m_picture;
    PictureSpot* m_logo;
    FactGrid* m_titles;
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
