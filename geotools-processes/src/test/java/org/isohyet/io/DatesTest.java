package org.isohyet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.isohyet.run.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1978-12-17",
                "1978/12/17",
                "19781217",
                "12/17/1978",
                "17/12/1978",
                "17.12.1978",
                "17-Dec-1978",
                "17DEC1978",
                "December 17, 1978",
                "Sun, 17 Dec 1978",
                "Dec. 17th, 1978",
                "1978-12-17T00:00:00Z",
                "12/17/1978 12:00 AM",
                "1978-12-16 24:00"
            })
    void readsTheUsualSpellings(String text) {
        assertThat(Dates.UNAMBIGUOUS.dateTime(text)).isEqualTo(LocalDateTime.of(1978, 12, 17, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1978-12-17 18:30", "19781217 18:30", "197812171830", "12/17/1978 6:30:00 PM"})
    void readsTimes(String text) {
        assertThat(Dates.hasTime(text)).isTrue();
        assertThat(Dates.UNAMBIGUOUS.dateTime(text)).isEqualTo(LocalDateTime.of(1978, 12, 17, 18, 30));
    }

    @ParameterizedTest
    @CsvSource({
        "01/02/1978,day or the month",
        "12/17/78,century",
        "1978-02-30,calendar",
        "1978-12-17 25:00,time of day",
        "28841,not a date"
    })
    void refusesToGuess(String text, String cause) {
        assertThatThrownBy(() -> Dates.UNAMBIGUOUS.dateTime(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anotherDateOfTheColumnSettlesTheOrder() {
        assertThat(Dates.of(List.of("01/02/1978", "01/13/1978")).date("01/02/1978"))
                .isEqualTo(LocalDate.of(1978, 1, 2));
        assertThat(Dates.of(List.of("01/02/1978", "13/02/1978")).date("01/02/1978"))
                .isEqualTo(LocalDate.of(1978, 2, 1));
        assertThatThrownBy(() -> Dates.of(List.of("01/13/1978")).date("13/01/1978"))
                .hasMessageContaining("has the month first");
    }

    @Test
    void summerTimeLeavesNoGap() {
        List<String> hours = List.of("2023-03-12T01:00-08:00", "2023-03-12T03:00-07:00");
        assertThat(Dates.of(hours).dateTime(hours.get(1))).isEqualTo(LocalDateTime.of(2023, 3, 12, 2, 0));
    }
}
