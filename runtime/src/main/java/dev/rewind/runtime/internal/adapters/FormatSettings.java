package dev.rewind.runtime.internal.adapters;

import dev.rewind.runtime.spi.Adapter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Format;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Saves and restores a formatter of {@code java.text} through its getters and setters. Formatting and parsing change
 * only its scratch space, so its settings are all its state.
 */
public final class FormatSettings<F extends Format> implements Adapter<F> {
    static final FormatSettings<DecimalFormat> DECIMAL = new FormatSettings<DecimalFormat>()
            .with(FormatSettings::symbols, FormatSettings::setSymbols)
            .with(DecimalFormat::toPattern, DecimalFormat::applyPattern)
            .with(DecimalFormat::getPositivePrefix, DecimalFormat::setPositivePrefix)
            .with(DecimalFormat::getPositiveSuffix, DecimalFormat::setPositiveSuffix)
            .with(DecimalFormat::getNegativePrefix, DecimalFormat::setNegativePrefix)
            .with(DecimalFormat::getNegativeSuffix, DecimalFormat::setNegativeSuffix)
            .with(DecimalFormat::getMaximumIntegerDigits, DecimalFormat::setMaximumIntegerDigits)
            .with(DecimalFormat::getMinimumIntegerDigits, DecimalFormat::setMinimumIntegerDigits)
            .with(DecimalFormat::getMaximumFractionDigits, DecimalFormat::setMaximumFractionDigits)
            .with(DecimalFormat::getMinimumFractionDigits, DecimalFormat::setMinimumFractionDigits)
            .with(DecimalFormat::getMultiplier, DecimalFormat::setMultiplier)
            .with(DecimalFormat::getGroupingSize, DecimalFormat::setGroupingSize)
            .with(DecimalFormat::isGroupingUsed, DecimalFormat::setGroupingUsed)
            .with(DecimalFormat::isDecimalSeparatorAlwaysShown, DecimalFormat::setDecimalSeparatorAlwaysShown)
            .with(DecimalFormat::isParseBigDecimal, DecimalFormat::setParseBigDecimal)
            .with(DecimalFormat::isParseIntegerOnly, DecimalFormat::setParseIntegerOnly)
            .with(DecimalFormat::getRoundingMode, DecimalFormat::setRoundingMode);

    static final FormatSettings<SimpleDateFormat> DATE = new FormatSettings<SimpleDateFormat>()
            .with(SimpleDateFormat::toPattern, SimpleDateFormat::applyPattern)
            .with(format -> format.getTimeZone().getID(), (format, id) -> format.setTimeZone(TimeZone.getTimeZone(id)))
            .with(SimpleDateFormat::isLenient, SimpleDateFormat::setLenient);

    static final FormatSettings<MessageFormat> MESSAGE =
            new FormatSettings<MessageFormat>().with(MessageFormat::toPattern, MessageFormat::applyPattern);

    private record Setting<F, V>(Function<F, V> getter, BiConsumer<F, V> setter) {
        @SuppressWarnings("unchecked") // It came from the getter.
        void restore(F format, Object saved) {
            if (!Objects.deepEquals(getter.apply(format), saved)) {
                setter.accept(format, (V) saved);
            }
        }
    }

    /** In the order in which they are restored: setting one may change those after it. */
    private final List<Setting<F, ?>> settings = new ArrayList<>();

    private <V> FormatSettings<F> with(Function<F, V> getter, BiConsumer<F, V> setter) {
        settings.add(new Setting<>(getter, setter));
        return this;
    }

    /** Whether a rollback undoes what a formatter's method of this name changes, or lets its caller change. */
    public static boolean undoes(String method) {
        return !method.matches("[gs]et(Calendar|NumberFormat|Formats(ByArgumentIndex)?)"
                + "|set(DateFormatSymbols|2DigitYearStart|Format(ByArgumentIndex)?|Locale|Strict)");
    }

    @Override
    public Object save(F format) {
        return settings.stream().map(setting -> setting.getter().apply(format)).toArray();
    }

    @Override
    public void restore(F format, @Nullable Object saved) {
        Object[] values = (Object[]) Objects.requireNonNull(saved);
        for (int i = 0; i < values.length; i++) {
            settings.get(i).restore(format, values[i]);
        }
    }

    @Override
    @SuppressWarnings("unchecked") // A clone has the class of its original.
    public F copy(F format, UnaryOperator<@Nullable Object> copier) {
        return (F) format.clone();
    }

    private static String[] symbols(DecimalFormat format) {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        char[] letters = {
            symbols.getZeroDigit(), symbols.getGroupingSeparator(), symbols.getDecimalSeparator(), symbols.getPerMill(),
            symbols.getPercent(), symbols.getDigit(), symbols.getPatternSeparator(), symbols.getMinusSign(),
            symbols.getMonetaryDecimalSeparator(), symbols.getMonetaryGroupingSeparator()
        };
        return new String[] {
            new String(letters),
            symbols.getInternationalCurrencySymbol(),
            symbols.getCurrencySymbol(),
            symbols.getInfinity(),
            symbols.getNaN(),
            symbols.getExponentSeparator()
        };
    }

    private static void setSymbols(DecimalFormat format, String[] saved) {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        String letters = saved[0];
        symbols.setZeroDigit(letters.charAt(0));
        symbols.setGroupingSeparator(letters.charAt(1));
        symbols.setDecimalSeparator(letters.charAt(2));
        symbols.setPerMill(letters.charAt(3));
        symbols.setPercent(letters.charAt(4));
        symbols.setDigit(letters.charAt(5));
        symbols.setPatternSeparator(letters.charAt(6));
        symbols.setMinusSign(letters.charAt(7));
        symbols.setMonetaryDecimalSeparator(letters.charAt(8));
        symbols.setMonetaryGroupingSeparator(letters.charAt(9));
        symbols.setInternationalCurrencySymbol(saved[1]);
        symbols.setCurrencySymbol(saved[2]);
        symbols.setInfinity(saved[3]);
        symbols.setNaN(saved[4]);
        symbols.setExponentSeparator(saved[5]);
        format.setDecimalFormatSymbols(symbols);
    }
}
