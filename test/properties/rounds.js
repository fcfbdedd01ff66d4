// Tries a property on many generated inputs. For a long run, raise PROPERTY_TEST_ROUNDS, and TAP_TIMEOUT with it.
import { createRandom, times } from '../support/random.js'

export const seed = Number(process.env.PROPERTY_TEST_SEED ?? 1)
const rounds = Number(process.env.PROPERTY_TEST_ROUNDS ?? 100)

export const { below, pick } = createRandom(seed)

export function shuffle(items) {
  const left = [...items]
  return times(items.length, () => left.splice(below(left.length), 1)[0])
}

/** `check` throws if the property does not hold for the input. Node's assertions cost far less than tap's. */
export function testProperty(t, title, generate, check) {
  t.test(`${title}, from seed ${seed}`, async t => {
    for (let round = 1; round <= rounds; round++) {
      const input = generate()
      try {
        check(input)
      } catch (error) {
        return void t.fail(`round ${round}`, { problem: error.message, input: JSON.stringify(input) })
      }
    }
    t.pass(`${rounds} rounds`)
  })
}
