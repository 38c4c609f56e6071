// Forms, fields and buttons.
import { isElement, isForm, matches } from './tree.js'

export const FIELDS = 'input, select, textarea'

/** Also stands for a select, a textarea or a button, which have most of the same properties. */
export type Field = HTMLInputElement

export const isField = (node: unknown): node is Field => isElement(node) && matches(node, FIELDS)

const typeOf = (element: Element): string => (element as Field).type

export const isSubmitButton = (element: Element): boolean => ['submit', 'image'].includes(typeOf(element))

export const isButton = (element: Element): boolean =>
  isSubmitButton(element) || ['button', 'reset'].includes(typeOf(element))

/** Whether the element is a field that the user fills in, as opposed to an `<input>` that is a button. */
export const isValueField = (node: unknown): node is Field => isField(node) && !isButton(node)

export const isCheckable = (element: Element): boolean => ['checkbox', 'radio'].includes(typeOf(element))

const NOT_TYPED_IN = ['checkbox', 'radio', 'range', 'color', 'file', 'select-one', 'select-multiple']

export const isTextField = (field: Field): boolean => !NOT_TYPED_IN.includes(field.type)

/** `readonly` has no effect on the fields that are not typed in. */
export const isEditable = (field: Field): boolean =>
  !isButton(field) && field.type !== 'hidden' && !(field.readOnly && isTextField(field))

export const isRadioInGroup = (element: Element): element is Field & { type: 'radio' } =>
  typeOf(element) === 'radio' && !!(element as Field).name

/** Avoids `form.elements`, which is the field of that name if the form has one. */
const elementsOfForm = (form: HTMLFormElement): Element[] => [
  ...Reflect.get(HTMLFormElement.prototype, 'elements', form),
]

export const fieldsIn = (root: Element): Field[] =>
  (isForm(root) ? elementsOfForm(root) : [root, ...root.querySelectorAll(FIELDS)]).filter(isField)

export const formOf = (element: Element): HTMLFormElement | null =>
  isForm(element) ? element : ((element as Field).form ?? element.closest('form'))

export const hasSubmitButton = (form: HTMLFormElement): boolean => elementsOfForm(form).some(isSubmitButton)
