using Microsoft.Playwright;

namespace CspNotebooks.Tests;

/// <summary>Some views on one page in Chromium, under a host that notes each key that reaches it.</summary>
internal sealed class Gallery(Scratch scratch, Chromium browser) : IAsyncDisposable
{
    private const string Host = """
        <!DOCTYPE html><meta charset="utf-8">
        <script>leaked = []; document.addEventListener('keydown', event => leaked.push(event.key));</script>
        """;

    public IPage Page => browser.Page;

    /// <summary>Each view with its own style and script, as in a notebook.</summary>
    public static Task<Gallery> OfOutputs(IEnumerable<View> views, bool scripts = true) =>
        Open(Host + string.Concat(views.Select(view => view.ToHtml())), scripts);

    /// <summary>The styles and scripts once for all views, as in the site.</summary>
    public static Task<Gallery> OfSite(IEnumerable<View> views)
    {
        string bodies = string.Concat(views.Select(view => Assets.Without(view.ToHtml())));

        // Only what is in sight is laid out, which saves most of the time.
        string style = $"<style>{Assets.AllStyles} .csp {{ content-visibility: auto; min-height: 900px; }}</style>";
        return Open($"{Host}{style}{bodies}<script>{Assets.AllScripts}</script>");
    }

    public static async Task<Gallery> Open(string html, bool scripts = true)
    {
        var scratch = new Scratch();
        return new Gallery(scratch, await Chromium.Open(scratch.Write("page.html", html), scripts: scripts));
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

    /// <summary>No script failed, and the host heard no key.</summary>
    public async Task ExpectQuiet()
    {
        Assert.Empty(browser.Complaints);
        Assert.Empty(await Page.EvaluateAsync<string[]>("window.leaked ?? []"));
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        scratch.Dispose();
    }
}
