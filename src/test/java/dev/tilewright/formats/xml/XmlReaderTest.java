package dev.tilewright.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlReaderTest {
    private static Element parse(String xml) {
        return Element.parse(xml.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\1", "<!ELEMENT set ANY>", "<!ENTITY a 'b[0] '>", "<!-- \uD83C\uDF32 -->"})
    void theDefinitionsOfADoctypeAreSkippedAndTheirLinesCounted(String definitions) {
        Element root = parse("<!-- a -->\n<!DOCTYPE set SYSTEM 'a[1].dtd' [\n" + definitions + "\n]>\n<set/>");
        assertThat(root.error("here")).hasMessage("line 5: here");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "[ <!ENT", "[]", "[] <set/>"})
    void aDoctypeWithoutAnEndIsRefused(String rest) {
        assertThatThrownBy(() -> parse("\n<!DOCTYPE set " + rest))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line 2", "DOCTYPE does not end");
    }

    @Test
    void aFileOfBlankLinesIsEmpty() {
        assertThatThrownBy(() -> parse("\n \n")).hasMessage("the file is empty.");
    }

    @Test
    void aFlagIsTrueOrFalseAndNeverGuessed() {
        Element set = parse("<set a='TRUE' b='1' c='False' d='0' e='yes'/>");
        assertThat(Stream.of("a", "b", "c", "d", "missing").map(set::flag))
                .containsExactly(true, true, false, false, false);
        assertThatThrownBy(() -> set.flag("e")).hasMessageStartingWith("line 1: e is \"yes\"");
    }

    @Test
    void aDoctypeInACommentIsNone() {
        assertThat(parse("<!-- <!DOCTYPE set [ --><set a='[1]>'/>").get("a")).isEqualTo("[1]>");
    }
}
