using Microsoft.Playwright;

namespace CspNotebooks.Tests;

/// <summary>
/// Shows some views on one page, under a host that notes each key that reaches it. The tests of its collection share
/// one Chromium, which takes longer to start than they take to run.
/// </summary>
public sealed class Gallery : IAsyncDisposable
{
    private const string Host = """
        <!DOCTYPE html><meta charset="utf-8">
        <script>leaked = []; document.addEventListener('keydown', event => leaked.push(event.key));</script>
        """;

    private const string NoScripts = """<meta http-equiv="Content-Security-Policy" content="script-src 'none'">""";

    private readonly Scratch scratch = new();
    private Chromium browser;

    public IPage Page => browser.Page;

    /// <summary>Each view with its own style and script, as in a notebook.</summary>
    public Task ShowOutputs(IEnumerable<View> views, bool scripts = true) =>
        Show(Host + (scripts ? "" : NoScripts) + string.Concat(views.Select(view => view.ToHtml())));

    /// <summary>The scripts once for all views, as in the site. Nothing is laid out, to save time.</summary>
    public Task ShowMany(IEnumerable<View> views)
    {
        string bodies = string.Concat(views.Select(view => Assets.Without(view.ToHtml())));
        return Show($"{Host}<main hidden>{bodies}</main><script>{Assets.AllScripts}</script>");
    }

    public async Task Show(string html)
    {
        browser ??= await Chromium.Open(scratch.Write("blank.html", ""));
        browser.Complaints.Clear();
        await Page.GotoAsync(new Uri(scratch.Write("page.html", html)).AbsoluteUri);
    }

    public ILocator View(int position) => Page.Locator(".csp").Nth(position);

    /// <summary>
    /// Plays a list of actions in each view, in one call, and reads the view before the first and after each. The two
    /// scripts are functions: of a view and an action, and of a view.
    /// </summary>
    public Task<string[][]> Play(IEnumerable<IEnumerable<string>> actions, string act, string read) =>
        Page.EvaluateAsync<string[][]>(
            $$"""
            json => [...document.querySelectorAll('.csp')].map((view, i) => [
              ({{read}})(view),
              ...JSON.parse(json)[i].map(action => { ({{act}})(view, action); return ({{read}})(view); }),
            ])
            """,
            Json.Of(actions)
        );

    public async Task Press(params string[] keys)
    {
        foreach (string key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    public static Task ExpectSaid(ILocator view, string words) =>
        Assertions.Expect(view.Locator(".sentence")).ToContainTextAsync(words);

    /// <summary>No script failed, and the host heard no key.</summary>
    public async Task ExpectQuiet()
    {
        Assert.Empty(browser.Complaints);
        Assert.Empty(await Page.EvaluateAsync<string[]>("window.leaked ?? []"));
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? default);
        scratch.Dispose();
    }
}

[CollectionDefinition(nameof(Gallery))]
public sealed class GalleryUsers : ICollectionFixture<Gallery>;
