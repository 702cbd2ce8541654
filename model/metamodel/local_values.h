#pragma once

#include <QLocale>

// Numbers and dates are shown and typed in the user's locale, and stored in their xs: form.
// Whatever is not understood passes through unchanged, so a wrong value is kept as it was typed.

namespace nacre {

QString toLocalText(const QString& stored, const QString& valueType, const QLocale& locale);
QString fromLocalText(const QString& typed, const QString& valueType, const QLocale& locale);

/// The day in the user's locale, with the year in full.
QString localDateOf(const QDateTime& moment);

/// Whether the type is a number or a date, which locales spell in their own ways.
bool hasLocalForm(const QString& valueType);
/// A stored value of the type, to show its form; empty for text.
QString exampleOf(const QString& valueType);

} // namespace nacre
