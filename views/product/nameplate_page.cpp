#include "views/product/nameplate_page.h"

#include "model/base/tr.h"
#include "model/product/nameplate.h"
#include "views/product/fact_grid.h"
#include "views/product/label_view.h"
#include "views/product/picture_spot.h"
#include "views/product/product_page.h"
#include "views/product/sheet_table.h"
#include "views/templates/shared_library.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QGridLayout>

namespace nacre {
namespace {

class NameplatePage : public QWidget
{
public:
    NameplatePage(OpenDocument& open, const Path& submodel)
        : m_open(open),
          m_submodel(submodel),
          m_logo(new PictureSpot(open, {200, 60}, Tr::tr("Logo"),
                                 PictureSpot::asLogoOf(open, submodel))),
          m_facts(new FactGrid(open)),
          m_label(new LabelView(open, submodel)),
          m_markings(new QGridLayout),
          m_noLabel(quietLabel()),
          m_restTitle(plainLabel(Tr::tr("Further details"))),
          m_rest(new SheetTable(open, m_restTitle->text()))
    {
        makeHeading(m_restTitle);
        columnOf({makePlate(), m_noLabel, m_restTitle, m_rest}, this)->setSpacing(8);
        const auto read = [submodel](const product::Source& source) {
            return product::nameplateOf(source, source.at(submodel));
        };
        followProduct(this, open, submodel, read,
                      [this](const product::Nameplate& plate) { showPlate(plate); });
    }

protected:
    void focusInEvent(QFocusEvent*) override { focusNextChild(); }

private:
    QWidget* makePlate()
    {
        QVBoxLayout* texts = columnOf({m_facts, nullptr});
        texts->setSpacing(10);
        m_markings->setHorizontalSpacing(14);
        texts->addLayout(m_markings);
        QVBoxLayout* signs = columnOf({m_logo, nullptr, m_label});
        signs->setSpacing(14);
        signs->setAlignment(m_logo, Qt::AlignRight);
        signs->setAlignment(m_label, Qt::AlignRight);
        auto* plate = new Card;
        QHBoxLayout* row = rowOf({}, plate);
        row->setContentsMargins(20, 16, 20, 18);
        row->setSpacing(18);
        row->addLayout(texts, 1);
        row->addLayout(signs);
        return plate;
    }

    void showPlate(const product::Nameplate& plate)
    {
        const product::Source source = sourceOf(m_open);
        product::Sheet rows = titleRow(plate.manufacturer, "fact/manufacturer", true)
                              + titleRow(plate.designation, "fact/designation", false)
                              + plate.facts;
        if (plate.uri)
            rows.append({plate.uri, product::Term::named("fact/uri").label()});
        m_facts->setRows(rows + plate.address);
        const product::Product product = product::Product::around(source, m_submodel);
        m_logo->setPart(
            source.partOf(product::isFilled(plate.logo.node) ? plate.logo : product.fact("logo")));
        const Result<product::Label> label = product::Label::of(source, product);
        m_label->setLabel(label);
        m_noLabel->setText(label ? QString() : label.failure().message());
        m_noLabel->setHidden(bool(label));
        showMarkings(source, plate.markings);
        m_rest->setSheet(plate.rest);
        m_rest->setHidden(plate.rest.isEmpty());
        m_restTitle->setHidden(plate.rest.isEmpty());
    }

    void showMarkings(const product::Source& source, const QList<product::Marking>& markings)
    {
        constexpr int perRow = 4;
        QList<std::pair<Path, Node>> state;
        for (const product::Marking& marking : markings)
            state.append({marking.element.path, marking.element.node});
        if (std::exchange(m_shownMarkings, state) == state)
            return;
        while (const std::unique_ptr<QLayoutItem> item{m_markings->takeAt(0)})
            retire(item->widget());
        for (int index = 0; index < markings.size(); ++index)
            m_markings->addWidget(makeMarking(source, markings[index]), index / perRow,
                                  index % perRow, Qt::AlignBottom);
        m_markings->setColumnStretch(perRow, 1);
    }

    QWidget* makeMarking(const product::Source& source, const product::Marking& marking)
    {
        const QString name = marking.name.isEmpty() ? Tr::tr("Marking") : marking.name;
        const auto setPicture = [this, marking](Transaction& change, const LocalFile& file) {
            const std::optional<Path> place =
                marking.picture
                    ? marking.picture.path
                    : authorFor(m_open).require(change, marking.element.path, "marking/picture");
            return place && PictureSpot::into(*place)(change, file);
        };
        auto* picture = new PictureSpot(m_open, {84, 48}, Tr::tr("Picture"), setPicture);
        picture->setPart(source.partOf(marking.picture));
        // The name is escaped, and the link leads nowhere but to the marking's own page.
        auto* caption = new QLabel("<a href=\"#\">" + oneLine(name, 120).toHtmlEscaped() + "</a>");
        caption->setTextFormat(Qt::RichText);
        caption->setWordWrap(true);
        caption->setAlignment(Qt::AlignHCenter);
        connect(caption, &QLabel::linkActivated, this,
                [this, path = marking.element.path] { m_open.reveal(Path(path)); });
        auto* tile = new QWidget;
        tile->setToolTip(plainToolTip((name + '\n' + marking.text).trimmed()));
        QVBoxLayout* column = columnOf({picture, caption}, tile);
        column->setSpacing(2);
        if (!marking.text.isEmpty())
            column->addWidget(quietLabel(oneLine(marking.text, 40)));
        column->setAlignment(picture, Qt::AlignHCenter);
        return tile;
    }

    OpenDocument& m_open;
    Path m_submodel;
    PictureSpot* m_logo;
    FactGrid* m_facts;
    LabelView* m_label;
    QGridLayout* m_markings;
    QLabel* m_noLabel;
    QLabel* m_restTitle;
    SheetTable* m_rest;
    QList<std::pair<Path, Node>> m_shownMarkings;
};

} // namespace

QWidget* makeNameplatePage(OpenDocument& open, const Path& submodel)
{
    return new NameplatePage(open, submodel);
}

} // namespace nacre
