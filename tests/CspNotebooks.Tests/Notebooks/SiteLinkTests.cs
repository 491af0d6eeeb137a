using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Microsoft.Playwright;

namespace CspNotebooks.Tests;

/// <summary>The site's guides, links and formulas.</summary>
[Collection(Kernels.Name)]
public class SiteLinkTests(BuiltCourse course)
{
    private Task<string> Site => course.Site(solutions: false, BuiltCourse.Italian);

    [Fact]
    public async Task Every_link_leads_to_a_page_and_its_heading()
    {
        var pages = Directory
            .GetFiles(await Site, "*.html", SearchOption.AllDirectories)
            .ToDictionary(path => path, path => new HtmlParser().ParseDocument(File.ReadAllText(path)));

        Assert.Contains(pages.Keys, path => path.EndsWith("Backtracking.cs.html", StringComparison.Ordinal));
        foreach (var (path, page) in pages)
        {
            var addresses = page.QuerySelectorAll("a[href]").Select(link => link.GetAttribute("href"));
            foreach (
                string address in addresses.Where(address => !address.StartsWith("https:", StringComparison.Ordinal))
            )
            {
                string[] parts = [.. address.Split('#').Select(Uri.UnescapeDataString)];
                string file = parts[0] == "" ? path : Path.GetFullPath(parts[0], Path.GetDirectoryName(path));
                IDocument target = pages.GetValueOrDefault(file);
                bool arrives = target is not null && (parts is [_] || target.GetElementById(parts[1]) is not null);
                Assert.True(arrives, $"{Path.GetFileName(path)} links to {address}");
            }
        }
    }

    [Fact]
    public async Task A_topic_is_two_clicks_from_the_index_and_its_source_one_more()
    {
        Chromium.Find();
        await using Chromium browser = await Chromium.Open(Path.Combine(await Site, "index.html"));

        await browser.Page.GetByText("From a lecture to its cells", new() { Exact = true }).ClickAsync();
        await browser.Page.GetByText("03 › Forward checking", new() { Exact = true }).First.ClickAsync();
        await Assertions.Expect(browser.Page.Locator("#forward-checking")).ToBeInViewportAsync();
        await browser.Page.GetByText("ForwardChecking.cs").First.ClickAsync();
        await Assertions.Expect(browser.Page.Locator("pre")).ToContainTextAsync("class ForwardChecking");
        Assert.Empty(browser.Complaints);
    }

    [Fact]
    public async Task Every_formula_is_drawn_with_no_network()
    {
        const string strayDollars = """
            [...document.querySelectorAll('main > :not(.cell)')].map(block => block.cloneNode(true))
                .map(block => { block.querySelectorAll('code').forEach(code => code.remove()); return block; })
                .map(block => block.textContent).filter(text => text.includes('$'))
            """;
        Chromium.Find();
        await using Chromium browser = await Chromium.Open(Path.Combine(await Site, "index.html"));
        int formulas = 0;

        foreach (string name in BuiltCourse.Names)
        {
            await browser.Page.GotoAsync(new Uri(Path.Combine(await Site, $"{name}.html")).AbsoluteUri);
            formulas += await browser.Count(".math");

            Assert.Equal(await browser.Count(".math"), await browser.Count(".math .katex"));
            Assert.Empty(await browser.Page.Locator(".katex-error, .katex [mathcolor]").AllTextContentsAsync());
            Assert.Empty(await browser.Page.EvaluateAsync<string[]>(strayDollars));
        }

        Assert.InRange(formulas, 50, int.MaxValue);
        Assert.NotEqual(
            0,
            await browser.Page.EvaluateAsync<int>("document.fonts.load('1em KaTeX_Main').then(f => f.length)")
        );
        Assert.Empty(browser.Complaints);
    }
}
