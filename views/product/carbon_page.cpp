#include "views/product/carbon_page.h"

#include "model/base/tr.h"
#include "model/product/carbon_footprint.h"
#include "views/editors/tab_order.h"
#include "views/product/product_page.h"
#include "views/product/value_field.h"
#include "views/widgets/banner.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QPainter>

namespace nacre {
namespace {

/// A credit points to the left of the zero line.
class PhaseBar : public QWidget
{
public:
    PhaseBar() { setMinimumSize(80, fontMetrics().height()); }

    /// Both are shares of the width.
    void setSpan(double zero, double end)
    {
        m_zero = zero;
        m_end = end;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        const double room = width() - 1;
        const double thickness = fontMetrics().height();
        const QRectF bar(m_zero * room, (height() - thickness) / 2, (m_end - m_zero) * room,
                         thickness);
        painter.fillRect(bar.normalized(),
                         m_end < m_zero ? colorOf(Tone::Good) : palette().color(QPalette::Link));
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawLine(QLineF(bar.left(), 0, bar.left(), height()));
    }

private:
    double m_zero = 0;
    double m_end = 0;
};

class FootprintCard : public Card
{
public:
    FootprintCard(OpenDocument& open, const product::Footprint& footprint)
    {
        m_total->setAccessibleName(Tr::tr("Total"));
        makeHeading(m_total, 2);
        QVBoxLayout* layout = columnOf({m_subject, m_total, m_basis}, this);
        layout->setContentsMargins(18, 14, 18, 14);
        auto* grid = new QGridLayout;
        grid->setContentsMargins(0, 8, 0, 8);
        grid->setVerticalSpacing(0);
        grid->setHorizontalSpacing(10);
        grid->setColumnStretch(1, 1);
        for (const product::PhaseFigure& figure : footprint.figures) {
            const int row = static_cast<int>(m_bars.size());
            auto* field = new ValueField(open, figure.amount.path, Tr::tr("Emissions"));
            field->setMinimumWidth(fontMetrics().averageCharWidth() * 18);
            m_phases.append(plainLabel());
            m_phases.last()->setFixedWidth(fontMetrics().averageCharWidth() * 34);
            m_bars.append(new PhaseBar);
            grid->addWidget(m_phases.last(), row, 0);
            grid->addWidget(m_bars.last(), row, 1);
            grid->addWidget(field, row, 2);
        }
        layout->addLayout(grid);
        layout->addWidget(m_remarks);
        layout->addWidget(m_validity);
    }

    void setFootprint(const product::Footprint& footprint, const QLocale& locale)
    {
        const QString subject = footprint.isTransport ? Tr::tr("Transport") : Tr::tr("Product");
        m_subject->setText(
            oneLine(subject + " · " + (footprint.total ? footprint.coverage : footprint.unit)));
        m_total->setText(footprint.total ? oneLine(footprint.totalText(locale))
                                         : Tr::tr("No total"));
        m_total->setForegroundRole(footprint.total ? QPalette::Text : QPalette::PlaceholderText);
        m_basis->setText(oneLine(footprint.basis()));
        m_remarks->setMessage(Tone::Neutral, footprint.remarks.join(' '));
        m_remarks->setHidden(footprint.remarks.isEmpty());
        m_validity->setText(oneLine(footprint.validity));
        m_validity->setHidden(footprint.validity.isEmpty());
        double low = 0;
        double high = 0;
        for (const product::PhaseFigure& figure : footprint.figures) {
            low = std::min(low, figure.value.value_or(0));
            high = std::max(high, figure.value.value_or(0));
        }
        const double span = high > low ? high - low : 1;
        for (qsizetype row = 0; row < m_bars.size(); ++row) {
            const product::PhaseFigure& figure = footprint.figures[row];
            m_phases[row]->setText(oneLine(figure.phases));
            m_bars[row]->setSpan(-low / span, (figure.value.value_or(0) - low) / span);
        }
    }

private:
    QLabel* m_subject = quietLabel();
    QLabel* m_total = plainLabel();
    QLabel* m_basis = plainLabel();
    QLabel* m_validity = quietLabel();
    Banner* m_remarks = new Banner(Tone::Neutral, {});
    QList<QLabel*> m_phases;
    QList<PhaseBar*> m_bars;
};

class CarbonPage : public QWidget
{
public:
    CarbonPage(OpenDocument& open, const Path& submodel) : m_open(open)
    {
        columnOf({m_hint}, this)->setSpacing(10);
        followProduct(
            this, open, submodel,
            [submodel](const product::Source& source) {
                return product::footprintsOf(source, source.at(submodel));
            },
            [this](const QList<product::Footprint>& footprints) { showFootprints(footprints); });
    }

private:
    void showFootprints(QList<product::Footprint> footprints)
    {
        constexpr qsizetype mostFigures = 100;
        QList<QList<Path>> shape;
        qsizetype figures = 0;
        for (const product::Footprint& footprint : std::as_const(footprints)) {
            figures += footprint.figures.size();
            QList<Path>& paths = shape.emplace_back();
            for (const product::PhaseFigure& figure : footprint.figures)
                paths.append(figure.amount.path);
        }
        if (figures > mostFigures) {
            footprints.clear();
            shape.clear();
        }
        // The fields stay while the user types into one of them.
        if (std::exchange(m_shape, shape) != shape)
            makeCards(footprints);
        for (qsizetype index = 0; index < footprints.size(); ++index)
            m_cards[index]->setFootprint(footprints[index], m_open.display().locale);
        m_hint->setHidden(footprints.size() == 1);
        if (figures > mostFigures)
            m_hint->setText(
                Tr::tr("There are too many figures for this page. Show the elements to see them."));
        else if (footprints.isEmpty())
            m_hint->setText(Tr::tr("Nacre finds no figure that it knows as a carbon footprint. "
                                   "Show the elements to see what is there."));
        else
            m_hint->setText(Tr::tr("These footprints differ in their subject, method, unit or "
                                   "amount of product, so they are not added up."));
    }

    void makeCards(const QList<product::Footprint>& footprints)
    {
        for (FootprintCard* card : std::exchange(m_cards, {})) {
            layout()->removeWidget(card);
            m_open.dismiss(card);
        }
        for (const product::Footprint& footprint : footprints)
            layout()->addWidget(m_cards.emplace_back(new FootprintCard(m_open, footprint)));
        mendTabOrder(this);
    }

    OpenDocument& m_open;
    QLabel* m_hint = quietLabel();
    QList<FootprintCard*> m_cards;
    QList<QList<Path>> m_shape;
};

} // namespace

QWidget* makeCarbonPage(OpenDocument& open, const Path& submodel)
{
    return new CarbonPage(open, submodel);
}

} // namespace nacre
