/**
 * Sets an attribute on all that holds these elements, and returns what takes it off again. Styles select by it,
 * since a bare `:has()` is tried on every element and makes each redrawn plot restyle the whole page.
 */
export function markAncestors(elements: readonly Element[], attribute: string): () => void {
  const ancestors = new Set<Element>();
  for (const element of elements)
    for (let above = element.parentElement; above; above = above.parentElement) ancestors.add(above);
  for (const ancestor of ancestors) ancestor.toggleAttribute(attribute, true);
  return () => ancestors.forEach((ancestor) => ancestor.removeAttribute(attribute));
}
