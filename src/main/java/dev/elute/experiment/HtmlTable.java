package dev.elute.experiment;

import java.util.List;

/** A table of the report, written row by row. Columns headed "paper…" take the paper's colour. */
final class HtmlTable {

  private final List<String> headers;
  private final StringBuilder html = new StringBuilder();
  private int column;

  HtmlTable(String caption, List<String> headers) {
    this.headers = headers;
    html.append("<div class=\"scroll\"><table><caption>").append(Html.escape(caption));
    html.append("</caption>\n<thead><tr>");
    for (String header : headers) {
      html.append("<th scope=\"col\"").append(style(header, false)).append('>');
      html.append(Html.escape(header)).append("</th>");
    }
    html.append("</tr></thead><tbody>\n");
  }

  HtmlTable row(String heading) {
    html.append("<tr><th scope=\"row\">").append(Html.escape(heading)).append("</th>");
    column = 1;
    return this;
  }

  HtmlTable cell(String text) {
    return cell(text, false);
  }

  HtmlTable cell(String text, boolean strong) {
    html.append("<td").append(style(headers.get(column++), strong)).append('>');
    html.append(Html.escape(text)).append(column == headers.size() ? "</td></tr>\n" : "</td>");
    return this;
  }

  String html() {
    return html + "</tbody></table></div>\n";
  }

  private static String style(String header, boolean strong) {
    String classes = (header.startsWith("paper") ? "paper " : "") + (strong ? "strong" : "");
    return classes.isEmpty() ? "" : " class=\"" + classes.strip() + "\"";
  }
}
